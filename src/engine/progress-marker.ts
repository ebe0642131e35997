import { YEARS, isRelease, type Release, type Year } from '../syntax/release.js';

/**
 * A half-upgraded file no longer shows its age, and a rule that runs once must not run again. So a
 * run that stops early leaves a last line with both facts. Users may also write one to date a file.
 */
export interface Progress {
  readonly release: Release;
  /** The last step that the file has been through. */
  readonly upgradedTo?: Year;
}

const MARKER = /^\/\/ upgrade-syntax: written for Rust (\S+?)(?:, upgraded to (\d{4}))?[ \t]*(?:\n|$)/m;

export function readProgress(source: string): { text: string; progress?: Progress } {
  const found = MARKER.exec(source);
  const release = found?.[1] ?? '';
  if (!found || !isRelease(release)) return { text: source };
  const upgradedTo = YEARS.find((year) => String(year) === found[2]);
  const [head, tail] = [source.slice(0, found.index), source.slice(found.index + found[0].length)];
  // A marker with no line end stands for a file that had none.
  const text = found[0].endsWith('\n') ? head + tail : head.replace(/\n$/, '');
  return { text, progress: { release, upgradedTo } };
}

export function withProgress(text: string, { release, upgradedTo }: Progress): string {
  const marker = `// upgrade-syntax: written for Rust ${release}${upgradedTo ? `, upgraded to ${upgradedTo}` : ''}`;
  return text === '' || text.endsWith('\n') ? `${text}${marker}\n` : `${text}\n${marker}`;
}
