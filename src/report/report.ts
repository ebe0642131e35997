import type { Release } from '../syntax/release.js';

/** Something that the upgrade left for a person, or wants known. */
export interface ReportedFinding {
  /**
   * `manual` needs a person, `syntax` is a file that does not parse, and `bug` is a rewrite that was
   * withdrawn. A `note` is a lasting difference in behaviour, and asks for nothing.
   */
  readonly kind: 'manual' | 'syntax' | 'bug' | 'note';
  readonly rule: string;
  /** What it is. */
  readonly message: string;
  /** What to do. */
  readonly advice: string;
  /** The place is in the upgraded file if that was written, and otherwise in the original. */
  readonly path: string;
  /** From 1. */
  readonly line: number;
  /** From 1, in code points. */
  readonly column: number;
  readonly sourceLine: string;
}

export interface ReportedChange {
  readonly status: 'modified' | 'created' | 'renamed' | 'removed';
  readonly path: string;
  /** For a renamed file. */
  readonly oldPath?: string;
  /** The first line that differs. */
  readonly line: number;
  /** How many rewrites each rule made. */
  readonly rewrites: Readonly<Record<string, number>>;
  /** A unified diff, where one was asked for. */
  readonly diff?: string;
}

/** A file that could not be read or written. */
export interface ReportedError {
  readonly path: string;
  readonly message: string;
}

export interface ReportedCrate {
  readonly name: string;
  /** A `fragment` is a file that no crate root reaches. */
  readonly kind: 'library' | 'binary' | 'fragment';
  readonly root: string;
  /** The release that it was written for; `1.0` is all of modern Rust. */
  readonly release: Release;
}

/** What a run did or would do. Paths have `/` separators, and are relative if they are below the current folder. */
export interface Report {
  /** False if the changes were only worked out. */
  readonly isWritten: boolean;
  /** How many files were examined. */
  readonly fileCount: number;
  readonly crates: readonly ReportedCrate[];
  readonly changes: readonly ReportedChange[];
  readonly findings: readonly ReportedFinding[];
  readonly errors: readonly ReportedError[];
}
