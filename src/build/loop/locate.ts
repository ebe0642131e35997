import type { CompilerError, Hint, Mark } from '../../rule-api/repair.js';
import type { Node } from '../../syntax/node.js';
import type { SyntaxTree } from '../../syntax/tree.js';
import type { RustcMessage, RustcSpan } from '../compiler/messages.js';

/** The parsed file that rustc calls by this name, if it is the user's. */
export type TreeFinder = (fileName: string) => SyntaxTree | undefined;

/** A message as errors on syntax trees. There are none if it points at no code of the user's. */
export function locate(message: RustcMessage, treeOf: TreeFinder): CompilerError[] {
  const located = message.spans.flatMap((span) => {
    const mark = markOf(span, treeOf);
    return mark ? [{ mark, isPrimary: span.is_primary }] : [];
  });
  const marks = located.map(({ mark }) => mark);
  const primary = located.find(({ isPrimary }) => isPrimary)?.mark ?? marks[0];
  if (!primary) return [];
  const hints = message.children.map((child) => hintOf(child, treeOf));
  const error = { code: message.code?.code ?? '', message: message.message, primary, marks, hints };
  return /^arguments to this .* are incorrect$/.test(error.message) ? byArgument(error) : [error];
}

/** rustc joins the mismatches of one call into one error; each needs its own repair. */
function byArgument(error: CompilerError): CompilerError[] {
  const mismatches = error.marks.filter(({ label }) => label.startsWith('expected '));
  const notes = error.hints.filter(({ message }) => message.startsWith('expected ')).flatMap(({ marks }) => marks);
  const hintsFor = (mark: Mark): Hint[] => error.hints.filter((hint) => hint.marks.includes(mark));
  const split = [
    ...mismatches.map((mark) => ({ mark, hints: [] })),
    ...notes.map((mark) => ({ mark: { ...mark, label: hintsFor(mark)[0]?.message ?? '' }, hints: hintsFor(mark) })),
  ].map(({ mark, hints }) => ({ ...error, message: 'mismatched types', primary: mark, marks: [mark], hints }));
  return split.length > 0 ? split : [error];
}

function hintOf({ message, spans }: RustcMessage, treeOf: TreeFinder): Hint {
  const changes = spans.flatMap((span) => {
    const mark = markOf(span, treeOf);
    const text = span.suggested_replacement;
    return mark && !mark.macro && text !== null ? [{ ...mark, text }] : [];
  });
  return { message, marks: spans.flatMap((span) => markOf(span, treeOf) ?? []), changes };
}

function markOf(span: RustcSpan, treeOf: TreeFinder): Mark | undefined {
  let [place, macro]: [RustcSpan, string | undefined] = [span, undefined];
  let tree = treeOf(place.file_name);
  while (!tree && place.expansion) {
    [place, macro] = [place.expansion.span, place.expansion.macro_decl_name];
    tree = treeOf(place.file_name);
  }
  if (!tree) return undefined;
  if (place.expansion?.macro_decl_name.startsWith('#[derive')) macro = place.expansion.macro_decl_name;
  const [start, end] = [offsetOf(tree, place.byte_start), offsetOf(tree, place.byte_end)];
  return { tree, start, end, label: span.label ?? '', node: smallestNode(tree.root, start, end), macro };
}

const offsetTables = new WeakMap<SyntaxTree, Uint32Array | undefined>();

/** rustc counts UTF-8 bytes, and trees count UTF-16 units. */
function offsetOf(tree: SyntaxTree, byte: number): number {
  if (!offsetTables.has(tree)) offsetTables.set(tree, offsetTable(tree.text));
  return offsetTables.get(tree)?.[byte] ?? Math.min(byte, tree.text.length);
}

/** Undefined for ASCII, where both counts agree. */
function offsetTable(text: string): Uint32Array | undefined {
  const size = Buffer.byteLength(text);
  if (size === text.length) return undefined;
  const table = new Uint32Array(size + 1).fill(text.length);
  let [byte, unit] = [0, 0];
  for (const character of text) {
    table[byte] = unit;
    byte += Buffer.byteLength(character);
    unit += character.length;
  }
  return table;
}

function smallestNode(node: Node, start: number, end: number): Node {
  const child = node.children.find((it) => it.start <= start && end <= it.end && start < it.end);
  // A named node is more use than the one token that it consists of.
  const isOnlyToken = child && !child.isNamed && node.children.length === 1;
  return child && !isOnlyToken ? smallestNode(child, start, end) : node;
}
