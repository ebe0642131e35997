import { MODERN, RELEASES, type Release } from './release.js';

/** Which words are keywords. All modern syntax parses in every dialect. */
export interface Dialect {
  /** The release whose keywords are on. */
  readonly release: Release;
  /** Are today's keywords reserved too? If not, `match(x)` in 0.3 is a call. */
  readonly isSettled: boolean;
}

const DIALECTS = RELEASES.map((release) => ({
  unsettled: { release, isSettled: release === MODERN },
  settled: { release, isSettled: true },
}));

function variantsOf(release: Release): { unsettled: Dialect; settled: Dialect } {
  const variants = DIALECTS[RELEASES.indexOf(release)];
  if (!variants) throw new Error(`unknown release ${release}`);
  return release === MODERN ? { unsettled: variants.settled, settled: variants.settled } : variants;
}

/** The language as that release read it. Equal dialects are the same object. */
export function dialectOf(release: Release): Dialect {
  return variantsOf(release).unsettled;
}

/** The dialect for a text in which names that became keywords have been renamed. */
export function settled(dialect: Dialect): Dialect {
  return variantsOf(dialect.release).settled;
}
