import type { Node, Span } from '../syntax/node.js';
import { MODERN } from '../syntax/release.js';
import type { Context, Edit, RuleDescription } from './rule.js';

/** A place that an error points to. Inside a library macro, it is the macro's call. */
export interface Mark extends Span {
  readonly label: string;
  /** The smallest node that holds the place. */
  readonly node: Node;
  /** The library macro whose own code is meant: `assert_eq!`, `#[derive(Clone)]`. */
  readonly macro: string | undefined;
}

/** One replacement that rustc suggests. */
export interface SuggestedChange extends Mark {
  readonly text: string;
}

/** A note or a help below an error. */
export interface Hint {
  readonly message: string;
  readonly marks: readonly Mark[];
  /** Where rustc offers alternatives, all of them are here. */
  readonly changes: readonly SuggestedChange[];
}

export interface CompilerError {
  /** `E0308`, a lint's name, or `''`. */
  readonly code: string;
  readonly message: string;
  readonly primary: Mark;
  /** Those in the user's code, `primary` among them. */
  readonly marks: readonly Mark[];
  readonly hints: readonly Hint[];
}

/** How added items are written: for derives `#[derive(`, `, ` and `)]`. */
export interface ListShape {
  readonly side: 'before' | 'after';
  readonly open: string;
  readonly separator: string;
  readonly close: string;
}

export interface RepairEdit extends Pick<Edit, 'replace' | 'remove' | 'before' | 'after'> {
  /** Adds to a list that repairs of other errors may add to at the same time. Each item is written once. */
  addToList(place: Span, shape: ListShape, item: string): void;
}

export type RepairContext = Pick<Context, 'file' | 'crate' | 'model' | 'shared'>;

/** Makes no edit if the error is not of its kind. */
export type Fix = (error: CompilerError, edit: RepairEdit, context: RepairContext) => void;

/** A rule that `--build` runs on the compiler's errors. */
export interface Repair extends RuleDescription {
  /** The values of `CompilerError.code` that it looks at. `lint` stands for every lint. */
  readonly codes: readonly string[];
  /** The first that makes an edit is tried. If the compiler shows it to be no help, the next is. */
  readonly fixes: readonly Fix[];
}

export function defineRepair(repair: Omit<Repair, 'retiredIn'>): Repair {
  return { ...repair, retiredIn: MODERN };
}

/** A crate that left Rust's distribution for crates.io. */
export interface Dependency {
  /** As `extern crate` spells it. */
  readonly name: string;
  readonly package: string;
  readonly version: string;
}
