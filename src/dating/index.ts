import { dialectOf, type Dialect } from '../syntax/dialect.js';
import { parse } from '../syntax/parser.js';
import { MODERN, RELEASES, isBefore, type Release } from '../syntax/release.js';
import type { SyntaxTree } from '../syntax/tree.js';

export { dialectOf, settled, type Dialect } from '../syntax/dialect.js';

/** Something in a file that only some releases accept. */
export interface Evidence {
  /** The first and the last such release. */
  readonly first: Release;
  readonly last: Release;
  readonly description: string;
  readonly offset: number;
}

export interface DatedFile {
  readonly path: string;
  readonly tree: SyntaxTree;
  readonly dialect: Dialect;
  readonly release: Release;
  /** The file's own evidence, one entry for each kind. */
  readonly evidence: readonly Evidence[];
  /** The file does not parse, but nothing in it is old: it is left alone with no finding. */
  readonly isNewerThanGrammar: boolean;
}

/** Parses and dates the files of one crate, in order. The code is no older than `from`. */
export function dateCrate(files: readonly { path: string; text: string }[], from?: Release): DatedFile[] {
  const candidates = RELEASES.filter((release) => !from || !isBefore(release, from));
  return files.map(({ path, text }) => {
    const release = candidates.find((each) => parse(text, dialectOf(each)).errorOffset === undefined) ?? MODERN;
    const dialect = dialectOf(release);
    return { path, tree: parse(text, dialect), dialect, release, evidence: [], isNewerThanGrammar: false };
  });
}
