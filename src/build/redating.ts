import type { Finding } from '../engine/result.js';
import { MODERN, RELEASES, type Release } from '../syntax/release.js';
import type { Repaired } from './loop/repair-loop.js';

export interface Upgraded {
  readonly text: string;
  readonly rewrites: ReadonlyMap<string, number>;
  readonly findings: readonly Finding[];
}

/** Upgrades one file as code of the given release, whatever its own evidence says. */
export type UpgradeAs = (path: string, text: string, release: Release) => Promise<Upgraded | undefined>;

/** How many releases one value of `--from` covers. */
const RELEASES_PER_YEAR = 5;

/**
 * A small program may hold no sign of its age but a call into the old library, and so pass for modern. That it does
 * not compile is such a sign. It is upgraded as each release that `--from` allows, newest first, until one compiles.
 */
export async function redate(
  upgrade: (release: Release) => Promise<Upgraded | undefined>,
  repair: (text: string) => Promise<Repaired>,
  from: Release,
): Promise<{ upgraded: Upgraded; repaired: Repaired } | undefined> {
  const first = RELEASES.indexOf(from);
  const tried = new Set<string>();
  for (const release of RELEASES.slice(first, first + RELEASES_PER_YEAR).toReversed()) {
    const upgraded = release === MODERN ? undefined : await upgrade(release);
    if (!upgraded || tried.has(upgraded.text)) continue;
    tried.add(upgraded.text);
    const repaired = await repair(upgraded.text);
    if (repaired.errors.length === 0 && repaired.failures.length === 0) return { upgraded, repaired };
  }
  return undefined;
}
