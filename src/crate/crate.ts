import type { Release } from '../syntax/release.js';
import type { SyntaxTree } from '../syntax/tree.js';

/** One file of a crate, as text. */
export interface SourceText {
  /** With `/` separators on every platform. */
  readonly path: string;
  readonly text: string;
  /** The module that the file's items belong to: `[]` for the root, and for a `.rc` root's companion. */
  readonly module: readonly string[];
  /** False for a file that is only read for context. */
  readonly writable: boolean;
  /** True for a file that another crate of this run has upgraded: it must not be taken for old again. */
  readonly isUpgraded?: boolean;
}

/** A crate as texts: the input of an upgrade. */
export interface CrateText {
  /** The root comes first. */
  readonly files: readonly SourceText[];
  /** The user's other crates that this one links, already upgraded, by crate name. */
  readonly externs?: ReadonlyMap<string, CrateText>;
  /** Other paths that exist near the crate, which a new file must not take. */
  readonly takenPaths?: Pick<ReadonlySet<string>, 'has'>;
  /** True for a file that no root reaches, or a piece of documentation: names may come from elsewhere. */
  readonly isFragment?: boolean;
  /** For a fragment, the release of the crate that it lies in. It dates a file that has no evidence of its own. */
  readonly neighbourRelease?: Release;
}

/** One file of a crate, parsed and dated. */
export interface SourceFile extends Omit<SourceText, 'text'> {
  readonly tree: SyntaxTree;
  /** The release that the file was written for. It stays the same through every step. */
  readonly release: Release;
}

/** A crate as it stands in one pass. */
export interface Crate {
  readonly root: SourceFile;
  readonly files: readonly SourceFile[];
  readonly externs: ReadonlyMap<string, Crate>;
  readonly isFragment: boolean;
  fileOf(tree: SyntaxTree): SourceFile;
  isPathFree(path: string): boolean;
}
