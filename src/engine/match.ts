import type { SourceFile } from '../crate/crate.js';
import { flatten, type Code } from '../rule-api/code.js';
import type { Edit, Rule } from '../rule-api/rule.js';
import type { Span } from '../syntax/node.js';

export type Part = string | Span;

/** New text for one stretch of a file. The spans among its parts are holes for existing code. */
export interface Replacement {
  readonly match: Match;
  readonly target: Span;
  parts: Part[];
}

export type FileOperation =
  | { readonly kind: 'create'; readonly path: string; readonly text: string; readonly module: readonly string[] }
  | { readonly kind: 'rename'; readonly file: SourceFile; readonly path: string }
  | { readonly kind: 'delete'; readonly file: SourceFile };

export function isSameSpan(left: Span, right: Span): boolean {
  return left.start === right.start && left.end === right.end && left.tree === right.tree;
}

/** A wrap keeps all of its target, so it composes with any other edit of it. */
export function isWrap({ parts, target }: Replacement): boolean {
  return parts.some((part) => typeof part !== 'string' && isSameSpan(part, target));
}

/** The edits that one rule made at one place. They apply together or not at all. */
export class Match implements Edit {
  readonly replacements: Replacement[] = [];
  readonly fileOperations: FileOperation[] = [];
  private wraps: Map<Span, Replacement> | undefined;

  constructor(
    readonly rule: Pick<Rule, 'id' | 'once' | 'changesInterface'>,
    readonly place: Span,
  ) {}

  get isEmpty(): boolean {
    return this.replacements.length === 0 && this.fileOperations.length === 0;
  }

  replace(target: Span, replacement: Code): void {
    const parts = flatten(replacement);
    const [only = ''] = parts;
    const changesNothing =
      parts.length <= 1 &&
      (typeof only === 'string' ? only === target.tree.text.slice(target.start, target.end) : isSameSpan(only, target));
    if (!changesNothing) this.replacements.push({ match: this, target, parts });
  }

  remove(target: Span): void {
    this.replace(target, '');
  }

  before(target: Span, inserted: Code): void {
    this.wrap(target, inserted, '');
  }

  after(target: Span, inserted: Code): void {
    this.wrap(target, '', inserted);
  }

  createFile(path: string, text: string, module: readonly string[]): void {
    this.fileOperations.push({ kind: 'create', path, text, module });
  }

  renameFile(file: SourceFile, path: string): void {
    this.fileOperations.push({ kind: 'rename', file, path });
  }

  deleteFile(file: SourceFile): void {
    this.fileOperations.push({ kind: 'delete', file });
  }

  /** Insertions round one target form one template, so that its brackets balance. */
  private wrap(target: Span, prefix: Code, suffix: Code): void {
    if (flatten([prefix, suffix]).length === 0) return;
    this.wraps ??= new Map();
    const earlier = this.wraps.get(target);
    if (earlier) {
      earlier.parts = flatten([prefix, earlier.parts, suffix]);
      return;
    }
    const replacement = { match: this, target, parts: flatten([prefix, target, suffix]) };
    this.wraps.set(target, replacement);
    this.replacements.push(replacement);
  }
}
