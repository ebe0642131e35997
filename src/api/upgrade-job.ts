import { catalogue } from '../../rules/index.js';
import type { CrateResult } from '../engine/result.js';
import { upgradeWithDocComments } from '../snippets/doc-comments.js';
import { upgradeMarkdown } from '../snippets/markdown.js';
import type { CrateJob } from '../workspace/crate-job.js';
import { isOnDisk } from '../workspace/disk.js';
import { isMarkdownFile } from '../workspace/walk.js';

export function upgradeJob({ crate, reserved, options }: CrateJob): CrateResult {
  const [root] = crate.files;
  if (root && isMarkdownFile(root.path)) return upgradeMarkdown(root, catalogue, options);
  const takenPaths = { has: (path: string) => reserved === 'all' || reserved.has(path) || isOnDisk(path) };
  return upgradeWithDocComments({ ...crate, takenPaths }, catalogue, options);
}
