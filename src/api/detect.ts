import { dateCrate, type DatedFile } from '../dating/index.js';
import { readProgress } from '../engine/progress-marker.js';
import type { Detection, ReportedEvidence } from '../report/detection.js';
import { loadParser } from '../syntax/parser.js';
import { MODERN, RELEASES, type Release } from '../syntax/release.js';
import { positionAt } from '../syntax/tree.js';
import type { FoundCrate } from '../workspace/discovery.js';
import { displayPath } from '../workspace/paths.js';
import type { Survey } from '../workspace/survey.js';

/** Dates each crate as an upgrade would, and changes nothing. */
export async function detectReleases(survey: Survey, from: Release | undefined): Promise<Detection[]> {
  await loadParser();
  const detections = new Map<FoundCrate | undefined, Detection>();
  for (const crate of survey.crates.filter(({ files }) => files.some(({ path }) => survey.isWritable(path)))) {
    detections.set(crate, detect(crate, survey, from, detections.get(crate.neighbour)?.release));
  }
  return [...detections.values()];
}

function detect(
  { name, kind, root, files }: FoundCrate,
  { disk }: Survey,
  from?: Release,
  neighbour?: Release,
): Detection {
  const sources = files.flatMap(({ path }) => {
    const text = disk.errorOf(path) ? undefined : disk.read(path)?.text;
    return text === undefined ? [] : { path, ...readProgress(text) };
  });
  const dated = dateCrate(
    sources.filter(({ progress }) => !progress),
    from,
    neighbour,
  );
  const marked = sources.flatMap(({ path, text, progress }): ReportedEvidence[] => {
    if (!progress || progress.upgradedTo === 2015) return [];
    const place = { path: displayPath(path), ...positionAt(text, text.length) };
    return [{ first: progress.release, last: progress.release, description: 'an upgrade-syntax comment', ...place }];
  });
  const releases = new Set([...dated.map((file) => file.release), ...marked.map(({ first }) => first)]);
  // One place for each kind of evidence is enough.
  const kinds = new Map([...marked, ...dated.flatMap(evidenceOf)].reverse().map((found) => [found.description, found]));
  const release = RELEASES.find((each) => releases.has(each)) ?? MODERN;
  return { name, kind, root: displayPath(root), release, fileCount: files.length, evidence: [...kinds.values()] };
}

function evidenceOf({ path, tree, evidence }: DatedFile): ReportedEvidence[] {
  return evidence.map(({ first, last, description, offset }) => {
    return { first, last, description, path: displayPath(path), ...positionAt(tree.text, offset) };
  });
}
