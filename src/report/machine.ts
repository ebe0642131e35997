import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Report } from './report.js';
import { describeChange } from './text.js';

/** A finding, an error, or a change that is still to be made, as code scanning and CI annotations want it. */
interface Annotation {
  readonly level: 'error' | 'warning' | 'note';
  readonly rule: string;
  readonly text: string;
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly sourceLine?: string;
}

const LEVELS = { manual: 'warning', syntax: 'error', bug: 'error', note: 'note' } as const;

function annotationsOf({ changes, findings, errors, isWritten }: Report): Annotation[] {
  const pending = (isWritten ? [] : changes).map((change): Annotation => {
    const place = { path: change.oldPath ?? change.path, line: change.line, column: 1 };
    return { level: 'warning', rule: 'old-syntax', text: `Would ${describeChange(change)}`, ...place };
  });
  const found = findings.map(({ kind, message, advice, ...place }): Annotation => {
    return { ...place, level: LEVELS[kind], text: `${message}\n${advice}` };
  });
  const failed = errors.map(({ path, message }): Annotation => {
    return { level: 'error', rule: 'file-error', text: message, path, line: 1, column: 1 };
  });
  return [...pending, ...found, ...failed];
}

export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

/** GitHub Actions workflow commands. */
export function formatGithub(report: Report): string {
  const data = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);
  const commands = annotationsOf(report).map(({ level, rule, text, path, line, column }) => {
    const properties = `file=${property(path)},line=${line},col=${column},title=${property(`upgrade-syntax (${rule})`)}`;
    return `::${level === 'note' ? 'notice' : level} ${properties}::${data(text)}\n`;
  });
  return commands.join('');
}

/** SARIF 2.1.0. */
export function formatSarif(report: Report, version: string, summaries: ReadonlyMap<string, string>): string {
  const annotations = annotationsOf(report);
  const rules = [...new Set(annotations.map(({ rule }) => rule))].sort().map((id) => {
    const text = summaries.get(id);
    return { id, shortDescription: text === undefined ? undefined : { text } };
  });
  const results = annotations.map(({ level, rule, text, path, line, column, sourceLine }) => {
    const uri = isAbsolute(path) ? pathToFileURL(path).href : path.split('/').map(encodeURIComponent).join('/');
    const physicalLocation = {
      artifactLocation: { uri },
      region: { startLine: line, startColumn: column },
      contextRegion: sourceLine ? { startLine: line, snippet: { text: sourceLine } } : undefined,
    };
    return { ruleId: rule, level, message: { text }, locations: [{ physicalLocation }] };
  });
  return formatJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'upgrade-syntax', version, rules } }, columnKind: 'unicodeCodePoints', results }],
  });
}
