import type { Finding } from '../engine/result.js';
import type { Release } from '../syntax/release.js';
import type { Draft } from './draft.js';
import type { FileError } from './errors.js';
import type { Scope } from './scope.js';

/** A `fragment` is a file that no root reaches. */
export type CrateKind = 'library' | 'binary' | 'fragment';

/** A crate as the upgrade leaves it. */
export interface PlannedCrate {
  readonly name: string;
  readonly kind: CrateKind;
  readonly root: string;
  /** The release that it was written for. */
  readonly release: Release;
  /** The root comes first. Several crates may share a file. */
  readonly files: readonly { readonly path: string; readonly module: readonly string[] }[];
  /** The roots of the user's other crates that it links, by crate name. */
  readonly links: ReadonlyMap<string, string>;
}

/** All the results of a run, before anything is written. Paths are absolute, with `/` separators. */
export interface Plan {
  readonly scope: Scope;
  readonly draft: Draft;
  /** A crate comes after those that it links. */
  readonly crates: readonly PlannedCrate[];
  readonly findings: readonly Finding[];
  /** The files that could not be read. */
  readonly errors: readonly FileError[];
  /** False for a file that is outside the paths given, or excluded. */
  isWritable(path: string): boolean;
  /** How many files were examined. */
  readonly fileCount: number;
}
