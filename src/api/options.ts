import type { UpgradeOptions } from '../engine/result.js';
import { isRelease, YEARS, type Release, type Year } from '../syntax/release.js';
import { UsageError } from '../workspace/errors.js';
import { allRules } from './rule-sections.js';

/** Options as a user wrote them, on the command line, in the config file or in a call. */
export interface RawOptions {
  readonly from?: string | number;
  readonly to?: string | number;
  readonly only?: readonly string[];
  readonly skip?: readonly string[];
}

/** The release in use as each year began, and other names for releases. */
const RELEASE_NAMES = new Map<string, Release>([
  ['2012', '0.1'],
  ['2013', '0.5'],
  ['2014', '0.9'],
  ['2015', '1.0-alpha'],
  ['1.0.0-alpha', '1.0-alpha'],
]);

/** Throws a `UsageError` for a value that makes no sense. */
export function checkOptions({ from, to, only, skip }: RawOptions): UpgradeOptions {
  return {
    from: from === undefined ? undefined : releaseNamed(String(from)),
    to: to === undefined ? undefined : yearNamed(String(to)),
    only: only && new Set(only.map(knownRule)),
    skip: skip && new Set(skip.map(knownRule)),
  };
}

function releaseNamed(name: string): Release {
  const release = isRelease(name) ? name : RELEASE_NAMES.get(name);
  if (release) return release;
  throw new UsageError(`\`from\` takes a year from 2011 to 2015, or a release from 0.1 to 0.12 or 1.0-alpha, not \`${name}\``);
}

function yearNamed(name: string): Year {
  const year = YEARS.find((each) => String(each) === name);
  if (year) return year;
  throw new UsageError(`\`to\` takes a year from 2012 to 2015, or the edition 2018, 2021 or 2024, not \`${name}\``);
}

export function knownRule(id: string): string {
  const ids = allRules().map((rule) => rule.id);
  if (ids.includes(id)) return id;
  const similar = ids.filter((other) => id.length > 1 && (other.includes(id) || id.startsWith(other))).slice(0, 5);
  const hint = similar.length > 0 ? `did you mean ${similar.join(', ')}?` : '--list-rules shows them all';
  throw new UsageError(`there is no rule \`${id}\`; ${hint}`);
}

export function checkJobs(jobs: number | undefined): number | undefined {
  if (jobs === undefined || (Number.isInteger(jobs) && jobs >= 1)) return jobs;
  throw new UsageError('`jobs` takes a whole number, 1 or more');
}
