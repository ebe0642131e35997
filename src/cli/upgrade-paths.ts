import { planScope, type PlanOptions } from '../api/plan-paths.js';
import { diffBase } from '../report/diff.js';
import { reportOf, type Outcome } from '../report/from-plan.js';
import { copiedPath, outputFolder, writeCopy } from '../workspace/copy-out.js';
import { changesByCrate, independentChanges } from '../workspace/groups.js';
import { settleInterruptedRun } from '../workspace/journal.js';
import type { Plan } from '../workspace/plan.js';
import { Scope } from '../workspace/scope.js';
import { writeChanges } from '../workspace/write.js';
import type { Arguments } from './arguments.js';
import { printDiff, printReport } from './print-report.js';
import { settingsFor } from './settings.js';
import { StatusLine } from './status-line.js';

/** The main job: plan everything, then write it, show it or ask about it. */
export async function upgradePaths(args: Arguments): Promise<number> {
  const scope = new Scope(args.paths);
  const settings = await settingsFor(args, scope.base);
  const out = args.out === undefined ? undefined : outputFolder(args.out);
  if (!args.dryRun && !args.check && out === undefined) settleInterruptedRun(scope);

  const plan = await makePlan(scope, settings);
  const outcome = out === undefined ? await carryOut(plan, args) : copyOut(plan, out);
  const isDiffOnStdout = args.dryRun && args.format === 'text';
  if (isDiffOnStdout) printDiff(plan.draft.changes(), diffBase(scope));
  return printReport(reportOf(plan, outcome), args, isDiffOnStdout ? process.stderr : process.stdout);
}

async function makePlan(scope: Scope, settings: PlanOptions): Promise<Plan> {
  const status = new StatusLine(process.stderr);
  try {
    return await planScope(scope, { ...settings, progress: (activity) => status.update(activity) });
  } finally {
    status.clear();
  }
}

async function carryOut(plan: Plan, { dryRun, check, interactive, format }: Arguments): Promise<Outcome> {
  if (dryRun || check) return { withDiffs: dryRun && format === 'json' };
  if (!interactive) return writeChanges(changesByCrate(plan), plan.scope);
  const { review } = await import('./interactive.js');
  return writeChanges(await review(independentChanges(plan), diffBase(plan.scope)), plan.scope);
}

function copyOut({ draft, scope }: Plan, out: string): Outcome {
  const written = draft.changes();
  writeCopy(written, scope, out);
  return { written, placeOf: (path) => copiedPath(path, scope, out) };
}
