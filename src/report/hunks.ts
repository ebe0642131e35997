import { commonLines, splitLines } from '../text/line-diff.js';

const CONTEXT = 3;

/** Lines `oldStart` up to `oldEnd` give way to lines `newStart` up to `newEnd`. */
interface Replacement {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** The hunks of a unified diff. */
export function hunksOf(before: string, after: string): string {
  const [oldLines, newLines] = [splitLines(before), splitLines(after)];
  const hunks: Replacement[][] = [];
  let [oldStart, newStart] = [0, 0];
  for (const [oldEnd, newEnd] of [...commonLines(oldLines, newLines), [oldLines.length, newLines.length] as const]) {
    if (oldEnd > oldStart || newEnd > newStart) {
      const isNear = oldStart - (hunks.at(-1)?.at(-1)?.oldEnd ?? -Infinity) <= 2 * CONTEXT;
      if (!isNear) hunks.push([]);
      hunks.at(-1)?.push({ oldStart, oldEnd, newStart, newEnd });
    }
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  }
  return hunks.map((replacements) => formatHunk(replacements, oldLines, newLines)).join('');
}

function formatHunk(replacements: readonly Replacement[], oldLines: string[], newLines: string[]): string {
  const [first, last] = [replacements[0], replacements.at(-1)];
  if (!first || !last) return '';
  const lead = Math.min(CONTEXT, first.oldStart);
  const trail = Math.min(CONTEXT, oldLines.length - last.oldEnd);

  let body = '';
  let shown = first.oldStart - lead;
  for (const { oldStart, oldEnd, newStart, newEnd } of replacements) {
    body += marked(' ', oldLines.slice(shown, oldStart));
    body += marked('-', oldLines.slice(oldStart, oldEnd)) + marked('+', newLines.slice(newStart, newEnd));
    shown = oldEnd;
  }
  body += marked(' ', oldLines.slice(shown, shown + trail));
  const oldRange = range(first.oldStart - lead, last.oldEnd + trail);
  return `@@ -${oldRange} +${range(first.newStart - lead, last.newEnd + trail)} @@\n${body}`;
}

function marked(mark: string, lines: readonly string[]): string {
  return lines.map((line) => mark + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)).join('');
}

function range(start: number, end: number): string {
  return `${end === start ? start : start + 1},${end - start}`;
}
