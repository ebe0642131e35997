import { splitLines } from '../text/line-diff.js';
import { lineOrigins } from '../text/line-origins.js';
import { decode, encode, encodingOf } from './encoding.js';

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
  const origins = lineOrigins(splitLines(original.replaceAll('\r\n', '\n')), newLines);
  const wasCrlf = (index: number): boolean => oldLines[origins[index] ?? 0]?.endsWith('\r\n') ?? false;
  return newLines.map((line, index) => (wasCrlf(index) ? line.replace('\n', '\r\n') : line)).join('');
}
