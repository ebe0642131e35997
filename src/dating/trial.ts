import { dialectOf, settled, type Dialect } from '../syntax/dialect.js';
import { parse } from '../syntax/parser.js';
import { MODERN, RELEASES, type Release } from '../syntax/release.js';
import type { SyntaxTree } from '../syntax/tree.js';

export interface Trial {
  readonly tree: SyntaxTree;
  readonly dialect: Dialect;
}

/** One release for each set of keywords that parses something the others cannot. */
const DISTINCT_RELEASES: readonly Release[] = [
  MODERN,
  '0.12',
  '0.9',
  '0.8',
  '0.7',
  '0.6',
  '0.5',
  '0.4',
  '0.3',
  '0.1',
  '2011',
];

/** Parses with the first dialect that takes the whole text, or else with the one that gets furthest. */
export function parseNear(text: string, likeliest: Release): Trial {
  const distance = (release: Release): number => Math.abs(RELEASES.indexOf(release) - RELEASES.indexOf(likeliest));
  const others = DISTINCT_RELEASES.filter((release) => release !== likeliest).sort((a, b) => distance(a) - distance(b));
  let best = parseAs(text, likeliest);
  for (const release of others) {
    if (best.tree.errorOffset === undefined) break;
    const trial = parseAs(text, release);
    if ((trial.tree.errorOffset ?? Infinity) > best.tree.errorOffset) best = trial;
  }
  return best;
}

/** Reads later keywords as names, as the release did, unless the text shows that it has been using them as keywords. */
export function parseAs(text: string, release: Release): Trial {
  const dialect = dialectOf(release);
  const tree = parse(text, dialect);
  if (dialect.freeWords === 0 || !usesLaterKeywords(tree)) return { tree, dialect: settled(dialect, tree) };
  const reserved = { tree: parse(text, settled(dialect)), dialect: settled(dialect) };
  return (reserved.tree.errorOffset ?? Infinity) >= (tree.errorOffset ?? Infinity)
    ? reserved
    : { tree, dialect: settled(dialect, tree) };
}

function usesLaterKeywords(tree: SyntaxTree): boolean {
  if (!/\b(?:match|return|continue|loop)\b/.test(tree.text)) return false;
  if (tree.errorOffset !== undefined) return true;
  // As a name, each would have been declared or be reached through a path.
  const names = tree.root.descendants('identifier').filter((name) => /^(?:return|continue)$/.test(name.text));
  return names.length > 0 && names.every((name) => name.field !== 'name' && name.field !== 'pattern');
}
