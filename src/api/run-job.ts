import { catalogue } from '../../rules/index.js';
import type { SourceText } from '../crate/crate.js';
import { dateCrate } from '../dating/index.js';
import { upgradeWithDocComments } from '../snippets/doc-comments.js';
import { upgradeMarkdown } from '../snippets/markdown.js';
import { loadParser, NestingError } from '../syntax/parser.js';
import type { CrateJob, JobOutcome } from '../workspace/crate-job.js';
import { isOnDisk } from '../workspace/disk.js';
import { isMarkdownFile } from '../workspace/walk.js';

/** Runs a job on this thread. It does not throw: one crate's failure must not stop the others. */
export async function runJob({ crate, reserved, options }: CrateJob): Promise<JobOutcome> {
  await loadParser();
  const [root] = crate.files;
  const takenPaths = { has: (path: string) => reserved === 'all' || reserved.has(path) || isOnDisk(path) };
  try {
    if (root && isMarkdownFile(root.path)) return { result: upgradeMarkdown(root, catalogue, options) };
    return { result: upgradeWithDocComments({ ...crate, takenPaths }, catalogue, options) };
  } catch (error) {
    const { message, stack = message } = error as Error;
    if (error instanceof NestingError) return { failure: message, tooDeep: (crate.files.find(isTooDeep) ?? root)?.path };
    return { failure: process.env.UPGRADE_SYNTAX_DEBUG ? stack : message };
  }
}

function isTooDeep(file: SourceText): boolean {
  try {
    dateCrate([file]);
    return false;
  } catch (error) {
    return error instanceof NestingError;
  }
}
