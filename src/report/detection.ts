import { MODERN, RELEASES, type Release } from '../syntax/release.js';
import type { ReportedCrate } from './report.js';
import { counted, printable, type Colors } from './terminal.js';

/** Something that only the releases from `first` to `last` accept. */
export interface ReportedEvidence {
  readonly first: Release;
  readonly last: Release;
  readonly description: string;
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

export interface Detection extends ReportedCrate {
  readonly fileCount: number;
  readonly evidence: readonly ReportedEvidence[];
}

const SHOWN_FOR_EACH_END = 3;

export function formatDetection({ root, kind, release, fileCount, evidence }: Detection, colors: Colors): string {
  const verdict = release === MODERN ? 'modern Rust' : `Rust ${release}`;
  const rows = tellingEvidence(evidence, release).map(({ description, path, line, column, ...range }) => {
    return `  ${rangeOf(range).padEnd(18)} ${description}  ${colors.dim(`${printable(path)}:${line}:${column}`)}\n`;
  });
  const heading = `${printable(root)}: ${colors.bold(verdict)} (${kind}, ${counted(fileCount, 'file')})\n`;
  return heading + (rows.join('') || '  nothing in it shows an age\n');
}

/** What sets the latest possible release, then what sets the earliest. */
function tellingEvidence(evidence: readonly ReportedEvidence[], release: Release): ReportedEvidence[] {
  const distance = (other: Release): number => Math.abs(RELEASES.indexOf(other) - RELEASES.indexOf(release));
  const nearest = (end: 'first' | 'last', open: Release): ReportedEvidence[] =>
    evidence
      .filter((found) => found[end] !== open)
      .sort((a, b) => distance(a[end]) - distance(b[end]))
      .slice(0, SHOWN_FOR_EACH_END);
  return [...new Set([...nearest('last', MODERN), ...nearest('first', RELEASES[0])])];
}

function rangeOf({ first, last }: Pick<ReportedEvidence, 'first' | 'last'>): string {
  if (last === MODERN) return `since ${first}`;
  if (first === last) return `only ${first}`;
  return first === RELEASES[0] ? `until ${last}` : `${first} to ${last}`;
}
