import { commonLines } from './line-diff.js';

/** How far ahead a changed line is looked for. */
const MAX_INSERTED = 60;

/** For each new line, the old line that it is or replaces. An inserted line goes with the one before it. */
export function lineOrigins(before: readonly string[], after: readonly string[]): number[] {
  const origins: number[] = [];
  function assign(oldLine: number, newLine: number): void {
    while (origins.length < newLine) origins.push(Math.max(0, oldLine - 1));
    if (newLine < after.length) origins.push(oldLine);
  }

  let oldStart = 0;
  for (const [oldEnd, newEnd] of [...commonLines(before, after), [before.length, after.length] as const]) {
    for (let oldLine = oldStart; oldLine < oldEnd && origins.length < newEnd; oldLine++) {
      const spare = Math.max(0, Math.min(MAX_INSERTED, newEnd - origins.length - (oldEnd - oldLine)));
      const candidates = after.slice(origins.length, origins.length + spare + 1);
      assign(oldLine, origins.length + mostAlike(before[oldLine] ?? '', candidates));
    }
    assign(oldEnd, newEnd);
    oldStart = oldEnd + 1;
  }
  return origins;
}

/** The index of the first candidate that shares the most words with the line. */
function mostAlike(line: string, candidates: readonly string[]): number {
  const words = new Set(line.match(/\w+/g));
  const scores = candidates.map((other) => [...new Set(other.match(/\w+/g))].filter((word) => words.has(word)).length);
  return scores.indexOf(Math.max(...scores));
}
