import { checkOptions } from '../api/options.js';
import type { PlanOptions } from '../api/plan-paths.js';
import { absolutePath } from '../workspace/paths.js';
import type { Arguments } from './arguments.js';
import { findConfig, readConfig, type Config } from './config.js';

/** The command line over the config file, checked. `folder` is where the search for that file starts. */
export async function settingsFor(args: Arguments, folder: string): Promise<PlanOptions> {
  const path = args.config === undefined ? findConfig(folder) : absolutePath(args.config);
  const config: Config = path === undefined ? {} : await readConfig(path);
  // A rule that the command line asks for runs, whatever the config file skips.
  const skip = [...(config.skip ?? []).filter((id) => !args.only?.includes(id)), ...(args.skip ?? [])];
  const checked = await checkOptions({ ...args, from: args.from ?? config.from, to: args.to ?? config.to, skip });
  return { ...checked, docs: args.docs, exclusion: config.exclusion };
}
