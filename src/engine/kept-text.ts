import type { Span } from '../syntax/node.js';
import { firstFrom } from '../syntax/binary-search.js';
import { isWrap, type Match, type Part, type Replacement } from './match.js';

function covers(outer: Span, inner: Span): boolean {
  return outer.tree === inner.tree && outer.start <= inner.start && inner.end <= outer.end;
}

/** Those of `spans` that the replacement overwrites and that its match does not put back anywhere. */
function dropped(spans: readonly Span[], replacement: Replacement): Span[] {
  const { target, match } = replacement;
  const first = firstFrom(spans, target.start, (span) => span.start);
  const inside = spans.slice(
    first,
    firstFrom(spans, target.end, (span) => span.start),
  );
  if (inside.length === 0 || isWrap(replacement)) return [];
  // A hole round the whole target belongs to an enclosing edit, and keeps nothing that this one drops.
  const keeps = (part: Part, span: Span): boolean =>
    typeof part === 'string'
      ? part.includes(span.tree.text.slice(span.start, span.end).trimEnd())
      : covers(part, span) && !covers(part, target);
  return inside.filter(
    (span) =>
      covers(target, span) &&
      !covers(span, target) &&
      !replacement.parts.some((part) => keeps(part, span)) &&
      !match.replacements.some((other) => other.parts.some((part) => keeps(part, span))),
  );
}

export function dropsRepetitionMark(match: Match): boolean {
  return match.replacements.some((each) => dropped(each.target.tree.repetitionMarks, each).length > 0);
}

/** The comments that a replacement would lose, as text to put before the part at each index. */
export function rescuedComments(replacement: Replacement): Map<number, string> | undefined {
  const { target, parts } = replacement;
  const comments = dropped(target.tree.comments, replacement);
  if (comments.length === 0) return undefined;
  const rescued = new Map<number, string>();
  for (const comment of comments) {
    const following = parts.findIndex(
      (part) => typeof part !== 'string' && covers(target, part) && part.start >= comment.end,
    );
    const index = Math.max(following, 0);
    const text = target.tree.text.slice(comment.start, comment.end).replace(/\n$/, '');
    const isOwnLines =
      target.tree.text[target.end - 1] === '\n' && target.start === target.tree.lineStartAt(target.start);
    const indentation = target.tree.indentationAt(index === 0 ? target.start : (parts[index] as Span).start);
    const spaced = text.startsWith('//') ? `${text}\n${indentation}` : `${text} `;
    rescued.set(index, (rescued.get(index) ?? '') + (isOwnLines && index === 0 ? `${indentation}${text}\n` : spaced));
  }
  return rescued;
}
