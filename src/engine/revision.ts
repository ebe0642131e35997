import MagicString from 'magic-string';
import type { SyntaxTree } from '../syntax/tree.js';
import type { Part } from './match.js';
import { textOf } from './render.js';

/** Where the text that one pass kept came from and went to. It holds no tree, so old trees can be freed. */
export class OffsetMap {
  /** Triples of old start, new start and length, in the order of the new text. */
  private readonly kept: number[] = [];

  constructor(pieces: readonly Part[]) {
    let offset = 0;
    for (const piece of pieces) {
      const length = typeof piece === 'string' ? piece.length : piece.end - piece.start;
      if (typeof piece !== 'string') this.kept.push(piece.start, offset, length);
      offset += length;
    }
  }

  /** For text that was replaced, this is where its replacement starts. */
  forward(offset: number): number {
    let best = { end: 0, result: 0 };
    for (let index = 0; index < this.kept.length; index += 3) {
      const [from, to, length] = this.triple(index);
      if (from <= offset && offset < from + length) return to + offset - from;
      if (from + length <= offset && from + length > best.end) best = { end: from + length, result: to + length };
    }
    return best.result;
  }

  /** For text that is new, this is where the text that it replaced started. */
  backward(offset: number): { offset: number; isNew: boolean } {
    let [low, high] = [0, this.kept.length / 3];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.triple(middle * 3)[1] <= offset) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return { offset: 0, isNew: true };
    const [from, to, length] = this.triple((low - 1) * 3);
    return { offset: from + Math.min(offset - to, length), isNew: offset >= to + length };
  }

  private triple(index: number): [number, number, number] {
    return [this.kept[index] ?? 0, this.kept[index + 1] ?? 0, this.kept[index + 2] ?? 0];
  }
}

/** The text after the edits. Spans that keep their order stay in place, and only the gaps are written. */
export function revisedText(tree: SyntaxTree, pieces: readonly Part[]): string {
  const text = new MagicString(tree.text);
  let position = 0;
  let pending: Part[] = [];
  const fillGapUpTo = (end: number): void => {
    if (end > position) text.update(position, end, textOf(pending));
    else text.appendLeft(position, textOf(pending));
    pending = [];
  };
  for (const piece of pieces) {
    if (typeof piece === 'string' || piece.start < position) {
      pending.push(piece);
    } else {
      fillGapUpTo(piece.start);
      position = piece.end;
    }
  }
  fillGapUpTo(tree.text.length);
  return text.toString();
}
