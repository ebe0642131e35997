import type { TreeCursor, Node as WasmNode } from 'web-tree-sitter';
import type { Dialect } from './dialect.js';
import { Node } from './node.js';
import { RELEASES } from './release.js';
import { runtime } from './tree-sitter.js';
import type { SyntaxTree } from './tree.js';

/** The deepest tree that is accepted, so that passes over it may recurse. */
export const MAX_DEPTH = 1000;

export class NestingError extends Error {
  constructor(readonly offset: number) {
    super(`code is nested more than ${MAX_DEPTH} levels deep`);
  }
}

/** A whole file, or the contents of a macro's token tree between delimiters that say how to read them. */
export interface Source {
  readonly tree: SyntaxTree;
  readonly dialect: Dialect;
  readonly text: string;
  /** Where `text` starts in the file. */
  readonly offset: number;
}

export interface Reading {
  readonly comments: Node[];
  /** The token trees of macros, whose contents are still unread. */
  readonly macros: Node[];
}

export interface FileReading extends Reading {
  readonly root: Node;
  readonly errorOffset: number | undefined;
}

export interface GroupReading extends Reading {
  readonly contents: Node[];
}

const HEADER_LENGTH = 3;
const FREE_WORDS_BASE = 0x4000;
const ERROR_ID = 0xffff;
const DOLLAR = 0x24;
const LEAVES = new Set(['raw_string_literal', 'lifetime', 'label', 'boolean_literal', 'parameter_mode', 'mutable_specifier']);
const PRIMITIVE_TYPES = new Set(
  'u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 isize usize f32 f64 bool str char'.split(' '),
);

export function readNodes(source: Source): FileReading {
  return withTree(source, false, (top) => {
    const root = new Node(source.tree, 'source_file', true, 0, source.text.length, undefined, undefined);
    const reader = new NodeReader(source, top.walk());
    root.children = reader.read(root, 0);
    const errorOffset = top.hasError ? Math.max(0, firstErrorIn(top) - HEADER_LENGTH) : undefined;
    return { root, errorOffset, comments: reader.comments, macros: reader.macros };
  });
}

/** The nodes between the delimiters of `source`, as children of `parent`, unless it does not parse. */
export function readGroup(source: Source, parent: Node): GroupReading | undefined {
  return withTree(source, true, (top) => {
    const group = top.hasError ? undefined : top.lastChild;
    if (!group) return undefined;
    const reader = new NodeReader(source, group.walk());
    const contents = reader.read(parent, depthOf(parent)).slice(1, -1);
    return { contents, comments: reader.comments, macros: reader.macros };
  });
}

function depthOf(node: Node): number {
  let depth = 0;
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) depth++;
  return depth;
}

/** The scanner takes the dialect from three letters before the text: see `scan_header`. */
function withTree<T>({ dialect, text }: Source, isGroup: boolean, use: (top: WasmNode) => T): T {
  const release = String.fromCharCode(0x41 + RELEASES.indexOf(dialect.release));
  const header = release + (isGroup ? 'G' : 'F') + String.fromCharCode(FREE_WORDS_BASE + dialect.freeWords);
  const parsed = runtime().parser.parse(header + text);
  if (!parsed) throw new Error('the parser gave no tree');
  try {
    return use(parsed.rootNode);
  } finally {
    parsed.delete();
  }
}

/** The start of the token that the parser could not take. */
function firstErrorIn(top: WasmNode): number {
  let node = top;
  for (let inner: WasmNode | undefined = top; inner; inner = node.children.find((child) => child.hasError)) {
    node = inner;
  }
  if (node.isMissing) return node.startIndex;
  const rest = node.children.find((child) => child.type === 'unparsed_text');
  if (!rest) return node.nextSibling?.startIndex ?? node.endIndex;
  const wasSkipping = rest.parseState === 0;
  return ((wasSkipping ? rest.previousSibling : undefined) ?? rest).startIndex;
}

/** Copies a Tree-sitter tree into plain nodes. Each use of the cursor crosses into WebAssembly, so they are few. */
class NodeReader {
  readonly comments: Node[] = [];
  readonly macros: Node[] = [];
  private readonly runtime = runtime();
  private readonly shift: number;

  constructor(
    private readonly source: Source,
    private readonly cursor: TreeCursor,
  ) {
    this.shift = source.offset - HEADER_LENGTH;
  }

  read(parent: Node, depth: number): Node[] {
    try {
      return this.readChildren(parent, depth) ?? [];
    } finally {
      this.cursor.delete();
    }
  }

  private readChildren(parent: Node, depth: number): Node[] | undefined {
    const { cursor } = this;
    if (!cursor.gotoFirstChild()) return undefined;
    if (depth >= MAX_DEPTH) throw new NestingError(parent.start);
    const children: Node[] = [];
    do {
      const node = this.readNode(parent);
      if (node.type === 'line_comment' || node.type === 'block_comment') {
        this.comments.push(node);
        continue;
      }
      children.push(node);
      if (node.type === 'token_text') this.macros.push(parent);
      else if (node.isNamed && !LEAVES.has(node.type)) node.children = this.readChildren(node, depth + 1) ?? node.children;
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return children;
  }

  private readNode(parent: Node): Node {
    const { cursor, runtime: names } = this;
    const { tree } = this.source;
    const id = cursor.nodeTypeId;
    const start = cursor.startIndex + this.shift;
    const end = cursor.endIndex + this.shift;
    const isNamed = id === ERROR_ID || names.isNamed[id] === true;
    let type = names.types[id] ?? 'ERROR';
    if (isNamed && tree.text.charCodeAt(start) === DOLLAR && /^(?!scoped).*identifier$/.test(type)) {
      type = 'metavariable';
    } else if (type === 'type_identifier' && PRIMITIVE_TYPES.has(tree.text.slice(start, end))) {
      type = 'primitive_type';
    }
    return new Node(tree, type, isNamed, start, end, names.fields[cursor.currentFieldId], parent);
  }
}
