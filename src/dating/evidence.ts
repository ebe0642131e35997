import { MODERN, isBetween, type Release } from '../syntax/release.js';

/** Something in a file that only some releases accept. */
export interface Evidence {
  /** The first and the last such release. */
  readonly first: Release;
  readonly last: Release;
  readonly description: string;
  readonly offset: number;
  /** A name weighs less than syntax. An `unbound-keyword`, as in `fail;`, could also be a mistaken name. */
  readonly kind: 'syntax' | 'keyword' | 'unbound-keyword' | 'name';
  /** Today's code cannot hold this, so the file is old or was. */
  readonly provesAge: boolean;
}

export function allows(evidence: Evidence, release: Release): boolean {
  return isBetween(release, evidence.first, evidence.last);
}

export function isName({ kind }: Evidence): boolean {
  return kind === 'name' || kind === 'unbound-keyword';
}

/** Only code written after 1.0, or by an upgrade, holds this. */
export function provesModern(evidence: Evidence): boolean {
  return evidence.first === MODERN;
}
