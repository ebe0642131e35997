import type { SourceText } from '../crate/crate.js';
import { provesModern } from '../dating/evidence.js';
import { dateCrate } from '../dating/index.js';
import { readProgress } from '../engine/progress-marker.js';
import { loadParser, NestingError } from '../syntax/parser.js';
import { MODERN } from '../syntax/release.js';
import type { CrateJob, JobOutcome } from '../workspace/crate-job.js';
import { isMarkdownFile } from '../workspace/walk.js';

/** Parsing this much text twice costs less than loading the rules. */
const WORTH_A_LOOK = 100_000;

let upgrader: typeof import('./with-rules.js') | undefined;

/** Runs a job on this thread. It does not throw: one crate's failure must not stop the others. */
export async function runJob(job: CrateJob): Promise<JobOutcome> {
  const { files } = job.crate;
  await loadParser();
  try {
    if (isPlainlyModern(job)) return { isModern: true };
    upgrader ??= await import('./with-rules.js');
    return { result: upgrader.upgradeJob(job) };
  } catch (error) {
    const { message, stack = message } = error as Error;
    if (error instanceof NestingError) return { failure: message, tooDeep: (files.find(isTooDeep) ?? files[0])?.path };
    return { failure: process.env.UPGRADE_SYNTAX_DEBUG ? stack : message };
  }
}

/** The hook's usual case, decided without loading the rules or parsing the rest of the crate. */
function isPlainlyModern({ crate: { files, neighbourRelease }, options }: CrateJob): boolean {
  const sample = files.filter(({ writable }, index) => writable || index === 0);
  const isWhole = sample.length === files.length;
  if (isWhole && (upgrader || sample.reduce((sum, { text }) => sum + text.length, 0) > WORTH_A_LOOK)) return false;
  if (sample.some(({ path, text, isUpgraded }) => isUpgraded || isMarkdownFile(path) || readProgress(text).progress))
    return false;

  const dated = dateCrate(sample, options.from, neighbourRelease);
  // With proof that the crate is modern or upgraded, old files elsewhere do not date these.
  const isProven =
    isWhole || dated.some(({ evidence }) => evidence.some((each) => provesModern(each) && each.kind === 'syntax'));
  return (
    isProven &&
    dated.every(
      ({ release, hasOldSyntax, tree }) => release === MODERN && !hasOldSyntax && tree.errorOffset === undefined,
    )
  );
}

function isTooDeep(file: SourceText): boolean {
  try {
    dateCrate([file]);
    return false;
  } catch (error) {
    return error instanceof NestingError;
  }
}
