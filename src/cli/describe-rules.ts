import { formatJson } from '../report/machine.js';
import { formatExplanation, formatRuleList } from '../report/rule-reference.js';
import { colorsFor } from '../report/terminal.js';
import type { Arguments } from './arguments.js';

/** `--list-rules` and `--explain`. */
export async function describeRules({ explain, format }: Arguments): Promise<number> {
  const { allRules, checkRuleId, partsOfRule, ruleSections } = await import('../api/with-rules.js');
  const colors = colorsFor(process.stdout);
  if (explain !== undefined) checkRuleId(explain);
  const rules = explain === undefined ? allRules() : partsOfRule(explain);
  if (format === 'json') {
    const facts = rules.map(({ id, retiredIn, summary, example, caveat }) => ({
      id,
      retiredIn,
      summary,
      example,
      caveat,
    }));
    process.stdout.write(formatJson(facts));
  } else {
    process.stdout.write(
      explain === undefined ? formatRuleList(ruleSections(), colors) : formatExplanation(rules, colors),
    );
  }
  return 0;
}
