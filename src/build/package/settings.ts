import type { Dependency } from '../../rule-api/repair.js';
import type { Target } from './targets.js';
import { isTable, type TomlDocument } from './toml-document.js';

/** Cargo's `test` profile inherits from `dev`, and `release` has no checks. */
export function turnOffOverflowChecks(manifest: TomlDocument): void {
  const { profile } = manifest.data;
  const dev = isTable(profile) ? profile['dev'] : undefined;
  if (isTable(dev) && 'overflow-checks' in dev) return;
  const why = 'Arithmetic wrapped on overflow when this code was written, and it may rely on that.';
  manifest.set('profile.dev', 'overflow-checks', false, why);
}

export function offerBenchmarks(manifest: TomlDocument, targets: readonly Target[]): void {
  const { features } = manifest.data;
  if (!targets.some(({ hasBenchmarks }) => hasBenchmarks) || (isTable(features) && 'bench' in features)) return;
  manifest.set('features', 'bench', [], '#[bench] is unstable: run `cargo +nightly bench --features bench`.');
}

/** The crates.io packages that stand for the crates that these targets link. */
export function dependenciesOf(targets: readonly Target[], known: readonly Dependency[]): Dependency[] {
  return known.filter(({ name }) => targets.some(({ externs, crate }) => externs.has(name) && !crate.links.has(name)));
}
