import { patchOf, terminalDiff } from '../report/diff.js';
import { formatGithub, formatJson, formatSarif } from '../report/machine.js';
import type { Report } from '../report/report.js';
import { colorsFor } from '../report/terminal.js';
import { formatChangeList, formatError, formatFindings, formatSummary } from '../report/text.js';
import type { FileChange } from '../workspace/draft.js';
import type { Arguments } from './arguments.js';
import { version } from './version.js';

export function printDiff(changes: readonly FileChange[], base: string): void {
  const { stdout } = process;
  const colors = colorsFor(stdout);
  for (const change of changes) stdout.write(stdout.isTTY ? terminalDiff(change, base, colors) : patchOf(change, base));
}

/** Prints the report in the form asked for, and returns the exit status. */
export async function printReport(
  report: Report,
  { format, check }: Arguments,
  stream: NodeJS.WriteStream,
): Promise<number> {
  if (format === 'json') {
    stream.write(formatJson(report));
  } else if (format === 'github') {
    stream.write(formatGithub(report));
  } else if (format === 'sarif') {
    const { allRules } = await import('../api/with-rules.js');
    stream.write(formatSarif(report, version(), new Map(allRules().map(({ id, summary }) => [id, summary]))));
  } else {
    const colors = colorsFor(stream);
    stream.write(formatFindings(report.findings, colors));
    for (const error of report.errors) process.stderr.write(formatError(error, colorsFor(process.stderr)));
    stream.write((check ? formatChangeList(report) : '') + formatSummary(report, colors));
  }
  if (report.errors.length > 0) return 2;
  return (check && report.changes.length > 0) || report.findings.some(({ kind }) => kind !== 'note') ? 1 : 0;
}
