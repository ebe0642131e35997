import type { SourceText } from '../crate/crate.js';
import { dateCrate } from '../dating/index.js';
import { readProgress } from '../engine/progress-marker.js';
import type { CrateResult, UpgradeOptions } from '../engine/result.js';
import type { Catalogue } from '../rule-api/index.js';
import { MODERN, RELEASES, type Release } from '../syntax/release.js';
import { splitLines } from '../text/line-diff.js';
import { Example } from './example.js';
import { rustBlocksInMarkdown } from './fences.js';
import { upgradeExamples } from './upgrade-examples.js';

/** Upgrades the Rust blocks of a Markdown file. They are dated together, like the files of a crate. */
export function upgradeMarkdown(
  { path, text }: SourceText,
  catalogue: Catalogue,
  options: UpgradeOptions,
): CrateResult {
  const lines = splitLines(text);
  const examples = rustBlocksInMarkdown(lines).map((block) => new Example(lines, block, options.from));
  const release = commonestRelease(examples, options.from);
  const { findings, ...upgraded } = upgradeExamples({ path, lines, examples, release }, catalogue, options);
  const file = { oldPath: path, path, module: [], release, isChanged: upgraded.text !== text, ...upgraded };
  return { root: path, release, files: [file], findings };
}

function commonestRelease(examples: readonly Example[], from: Release | undefined): Release {
  const unmarked = examples.filter(({ code }) => !readProgress(code).progress);
  const programs = unmarked.map(({ code }, index) => ({ path: `${index}.rs`, text: code }));
  // What does not parse is never upgraded, so it would make the file look old for ever.
  const sound = programs.filter((program) => dateCrate([program], from)[0]?.tree.errorOffset === undefined);
  const releases = dateCrate(sound, from).map(({ release }) => release);
  const count = (release: Release): number => releases.filter((other) => other === release).length;
  return RELEASES.reduce((best, release) => (count(release) > count(best) ? release : best), MODERN);
}
