import { decode, encode, encodingOf } from './encoding.js';
import { commonLines, splitLines } from './line-diff.js';

/** The text that the engine works on: no byte-order mark, and `\n` line ends. */
export function plainText(bytes: Buffer): string {
  return decode(bytes).replaceAll('\r\n', '\n');
}

/** A plain text in the encoding and line ends of the bytes that it was made from. */
export function storedLike(original: Buffer, text: string): Buffer {
  return encode(withLineEndsOf(decode(original), text), encodingOf(original));
}

/** Where ends are mixed, a line that stayed keeps its own, and any other takes that of the line that it replaced. */
function withLineEndsOf(original: string, text: string): string {
  if (!original.includes('\r\n')) return text;
  if (!/(?<!\r)\n/.test(original)) return text.replaceAll('\n', '\r\n');

  const [oldLines, newLines] = [splitLines(original), splitLines(text)];
  const stayed = commonLines(splitLines(original.replaceAll('\r\n', '\n')), newLines);
  const restored: string[] = [];
  let oldStart = 0;
  for (const [oldEnd, newEnd] of [...stayed, [oldLines.length, newLines.length] as const]) {
    newLines.slice(restored.length, newEnd).forEach((line, offset) => {
      const replaced = oldLines[Math.max(0, Math.min(oldStart + offset, oldEnd - 1))];
      restored.push(replaced?.endsWith('\r\n') ? line.replace('\n', '\r\n') : line);
    });
    restored.push(oldLines[oldEnd] ?? '');
    oldStart = oldEnd + 1;
  }
  return restored.join('');
}
