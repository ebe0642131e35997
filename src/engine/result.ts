import type { Release, Year } from '../syntax/release.js';
import type { Position } from '../syntax/tree.js';

export interface UpgradeOptions {
  /** The code is no older than this. */
  readonly from?: Release;
  readonly to?: Year;
  readonly only?: ReadonlySet<string>;
  readonly skip?: ReadonlySet<string>;
}

export interface Location extends Position {
  readonly path: string;
  readonly sourceLine: string;
}

/**
 * `manual` needs a person, `syntax` is a file that does not parse, and `bug` is a rewrite that a
 * guard withdrew. A `note` is a lasting difference in behaviour; it alone asks for nothing.
 */
export type FindingKind = 'manual' | 'syntax' | 'bug' | 'note';

export interface Finding {
  readonly kind: FindingKind;
  readonly rule: string;
  /** What it is. */
  readonly message: string;
  /** What to do. */
  readonly advice: string;
  /** The place in the text that came in. */
  readonly before: Location;
  /** The same place in the upgraded text. */
  readonly after: Location;
}

export interface FileResult {
  /** Absent for a new file. */
  readonly oldPath?: string;
  /** Absent for a file that was merged into another. */
  readonly path?: string;
  readonly text: string;
  readonly module: readonly string[];
  /** The release that the file was written for. */
  readonly release: Release;
  readonly isChanged: boolean;
  /** How many rewrites each rule made here. */
  readonly rewrites: ReadonlyMap<string, number>;
}

export interface CrateResult {
  /** The root's path after the upgrade. */
  readonly root: string;
  /** The release that the crate was written for. */
  readonly release: Release;
  /** Every file that came in, changed or not, then the new ones. */
  readonly files: readonly FileResult[];
  readonly findings: readonly Finding[];
}
