import type { CrateText } from '../crate/crate.js';
import type { CrateResult, UpgradeOptions } from '../engine/result.js';

/** One crate's upgrade, as plain data that can be sent to another thread. */
export interface CrateJob {
  readonly crate: Omit<CrateText, 'takenPaths'>;
  /** Paths that are free on the disk, but that other crates of this run have taken. */
  readonly reserved: ReadonlySet<string>;
  readonly options: UpgradeOptions;
}

export type JobOutcome = { readonly result: CrateResult } | { readonly failure: string; readonly isTooDeep: boolean };

export type JobRunner = (job: CrateJob) => Promise<JobOutcome>;
