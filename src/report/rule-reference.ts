import type { RuleDescription } from '../rule-api/index.js';
import type { Colors } from './terminal.js';

/** The rules of one step, or the repairs. */
export interface RuleSection {
  readonly title: string;
  readonly rules: readonly RuleDescription[];
}

export function formatRuleList(sections: readonly RuleSection[], colors: Colors): string {
  const width = Math.max(...sections.flatMap(({ rules }) => rules.map(({ id }) => id.length)));
  const row = ({ id, summary }: RuleDescription): string => `  ${colors.cyan(id.padEnd(width))}  ${summary}\n`;
  return sections.map(({ title, rules }) => `${colors.bold(title)}\n${rules.map(row).join('')}`).join('\n');
}

/** A rule with work in several phases has a description for each. */
export function formatExplanation(parts: readonly RuleDescription[], colors: Colors): string {
  const indented = (code: string): string => code.trimEnd().replace(/^(?=.)/gm, '    ');
  const paragraphs = parts.flatMap(({ id, summary, retiredIn, example, caveat }) => [
    `${colors.bold(id)}: ${summary}`,
    `Gone since Rust ${retiredIn}.`,
    `Before:\n${colors.red(indented(example.before))}`,
    `After:\n${colors.green(indented(example.after))}`,
    ...(caveat ? [`Caveat: ${caveat}`] : []),
  ]);
  return `${paragraphs.join('\n\n')}\n`;
}

/** The text of docs/rules.md. */
export function formatRuleReference(sections: readonly RuleSection[]): string {
  const signed = (sign: string, code: string): string => code.trimEnd().replace(/^/gm, sign);
  const entry = ({ id, summary, retiredIn, example, caveat }: RuleDescription): string[] => [
    `### \`${id}\``,
    `${summary} Gone since ${retiredIn}.`,
    ['```diff', signed('-', example.before), signed('+', example.after), '```'].join('\n'),
    ...(caveat ? [`Caveat: ${caveat}`] : []),
  ];
  const paragraphs = [
    '# Rules',
    '<!-- Generated from the rules by `npm run docs`. -->',
    'These ids go to `--only`, `--skip` and `--explain`, and into `// upgrade-syntax: ignore[..]` comments.',
    ...sections.flatMap(({ title, rules }) => [`## ${title}`, ...rules.flatMap(entry)]),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
