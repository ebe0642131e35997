import { checkJobs, checkOptions, type RawOptions } from '../api/options.js';
import type { UpgradeOptions } from '../engine/result.js';
import { UsageError } from '../workspace/errors.js';
import { absolutePath } from '../workspace/paths.js';
import type { Exclusion } from '../workspace/walk.js';
import type { Arguments } from './arguments.js';
import { findConfig, readConfig, type Config } from './config.js';

const EDITIONS = [2018, 2021, 2024] as const;

/** The command line over the config file, checked. */
export interface Settings {
  readonly upgrade: UpgradeOptions;
  readonly build: boolean;
  readonly edition?: (typeof EDITIONS)[number];
  readonly docs?: boolean;
  readonly exclusion?: Exclusion;
  readonly jobs?: number;
}

/** `folder` is where the search for the config file starts. */
export function settingsFor(args: Arguments, folder: string): Settings {
  const path = args.config === undefined ? findConfig(folder) : absolutePath(args.config);
  const config: Config = path === undefined ? {} : readConfig(path, splitEdition);
  // A rule that the command line asks for runs, whatever the config file skips.
  const skip = [...(config.skip ?? []).filter((id) => !args.only?.includes(id)), ...(args.skip ?? [])];
  const { upgrade, edition } = splitEdition({ from: args.from ?? config.from, to: args.to ?? config.to, only: args.only, skip });
  const build = args.build === true || edition !== undefined;
  if (build && (upgrade.to ?? 2015) !== 2015) {
    throw new UsageError(`--build needs every step, so it cannot stop at ${upgrade.to}`);
  }
  return { upgrade, build, edition, docs: args.docs, exclusion: config.exclusion, jobs: checkJobs(args.jobs) };
}

function splitEdition(options: RawOptions): Pick<Settings, 'upgrade' | 'edition'> {
  const edition = EDITIONS.find((year) => String(year) === options.to);
  return { edition, upgrade: checkOptions(edition ? { ...options, to: undefined } : options) };
}
