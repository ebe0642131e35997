import { placedFinding, reportOf } from '../report/from-plan.js';
import type { Report } from '../report/report.js';
import { bytesAfter } from '../workspace/draft.js';
import { UsageError } from '../workspace/errors.js';
import { changesByCrate } from '../workspace/groups.js';
import { settleInterruptedRun } from '../workspace/journal.js';
import { absolutePath, realPath } from '../workspace/paths.js';
import { Scope } from '../workspace/scope.js';
import { writeChanges } from '../workspace/write.js';
import { checkOptions } from './options.js';
import { planScope } from './plan-paths.js';
import { planSource } from './plan-source.js';
import type { Options, PathOptions, SourceOptions, SourceResult } from './types.js';

export type { Report, ReportedChange, ReportedCrate, ReportedError, ReportedFinding } from '../report/report.js';
export type { Release, Year } from '../syntax/release.js';
export type { Options, PathOptions, SourceOptions, SourceResult };

/** Upgrades one source text, as a crate of its own. Rejects a wrong option, or a text that is over a limit. */
export async function upgradeSource(source: string, options: SourceOptions = {}): Promise<SourceResult> {
  const { upgrade, build } = await checkOptions(options);
  if (build) throw new UsageError('`build` and the editions need paths, not a text');
  const plan = await planSource(Buffer.from(source), options.path ?? 'main.rs', upgrade);
  return {
    text: bytesAfter(plan.change).toString(),
    isChanged: plan.isChanged,
    rewrites: Object.fromEntries(plan.change.rewrites),
    findings: plan.findings.map((finding) => placedFinding(finding, true)),
  };
}

/**
 * Upgrades files and folders in place. Rejects a wrong option or a path that does not exist; a file
 * that cannot be read or written is in the report's `errors`.
 */
export async function upgradePaths(paths: readonly string[], options: PathOptions = {}): Promise<Report> {
  const { dryRun = false, docs, exclude } = options;
  const checked = await checkOptions(options);
  const scope = new Scope(paths);
  if (!dryRun) settleInterruptedRun(scope);
  const exclusion = exclude && { folder: realPath(absolutePath('.')), patterns: exclude };
  const plan = await planScope(scope, { ...checked, docs, exclusion });
  return reportOf(plan, dryRun ? { withDiffs: true } : writeChanges(changesByCrate(plan), scope));
}
