import { posix } from 'node:path';
import { YEARS, type Year } from '../syntax/release.js';
import type { CrateView } from './crate-view.js';
import { originalAnchor, type Draft } from './draft.js';
import type { Remark } from './findings.js';
import type { Match } from './match.js';
import { filesEditedBy } from './next-drafts.js';
import type { Progression, Stage } from './run-phase.js';
import { runStages, stagesUpTo, type Job } from './run-steps.js';

/** How far a run took the files that it may write. */
export interface Reach extends Progression {
  /** Absent when not even the first step could be completed. */
  readonly upgradedTo?: Year;
}

function isContext(file: Draft): boolean {
  return file.source?.writable === false;
}

/** Does a rewrite in a given file only make sense together with a change to a file that was not given? */
function needsOtherFiles(match: Match, crate: CrateView): boolean {
  const edited = [...filesEditedBy(match, crate)];
  const home = crate.fileOf(match.place.tree);
  if (edited.every(isContext) && isContext(home)) return false;
  const othersAreOld =
    match.rule.changesInterface === true && crate.files.some((file) => file.isActive && isContext(file));
  return othersAreOld || edited.some(isContext);
}

function heldBackRemark(job: Job, match: Match, crate: CrateView): Remark {
  const folder = posix.dirname(job.input.files[0]?.path ?? '.');
  const argument = /^[\w./][\w./-]*$/.test(folder) ? folder : `-- '${folder.replaceAll("'", String.raw`'\''`)}'`;
  const home = crate.fileOf(match.place.tree);
  const given = [...filesEditedBy(match, crate)].find((file) => !isContext(file)) ?? home;
  return {
    kind: 'manual',
    rule: match.rule.id,
    message: 'this rewrite needs changes in files of the crate that were not given, so the upgrade stops before it',
    advice: `Run \`upgrade-syntax ${argument}\` to upgrade the whole crate.`,
    anchor: originalAnchor(given, given === home ? match.place.start : 0),
  };
}

function editsOnly(isAllowed: (file: Draft) => boolean): Stage['permits'] {
  return (match, crate) => [...filesEditedBy(match, crate)].every(isAllowed);
}

/**
 * Upgrades the whole crate in memory, so that the given files come out as they would in a full run.
 * If one of their rewrites needs another file, they stop after the step before, plus what the next
 * step can do file by file.
 */
export function upgradeGivenFiles(start: Progression, job: Job): Reach {
  const lastYear = job.options.to ?? 2015;
  const isEditable = editsOnly((file) => file.writable || (isContext(file) && file.tree.errorOffset === undefined));
  const hasContext = start.drafts.some(isContext);
  let blocker: { year: Year; remark: Remark } | undefined;
  const planned = stagesUpTo(lastYear, job);
  const watched = planned.map((stage): Stage => {
    const permits: Stage['permits'] = (match, crate) => {
      if (hasContext && !blocker && needsOtherFiles(match, crate)) {
        blocker = { year: stage.year, remark: heldBackRemark(job, match, crate) };
      }
      return !blocker && isEditable(match, crate);
    };
    return { ...stage, permits };
  });
  const whole = runStages(start, watched);
  if (!blocker) return { ...whole, upgradedTo: lastYear };

  const { year, remark } = blocker;
  const isLocal: Stage['permits'] = (match, crate) => isEditable(match, crate) && !needsOtherFiles(match, crate);
  const stages = planned
    .filter((stage) => stage.year <= year && !stage.phase.isFinishing)
    .map((stage) => {
      const rules = stage.phase.rules.filter((rule) => stage.year < year || !rule.once);
      return { ...stage, phase: { ...stage.phase, rules }, permits: isLocal };
    });
  const part = runStages(start, stages);
  return { drafts: part.drafts, remarks: [...part.remarks, remark], upgradedTo: YEARS.findLast((each) => each < year) };
}
