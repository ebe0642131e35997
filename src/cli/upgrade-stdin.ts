import { planSource } from '../api/plan-source.js';
import { textDiff } from '../report/diff.js';
import { placedFinding, reportedChange } from '../report/from-plan.js';
import { MAX_FILE_BYTES } from '../workspace/disk.js';
import { bytesAfter } from '../workspace/draft.js';
import { UsageError } from '../workspace/errors.js';
import { absolutePath, displayPath } from '../workspace/paths.js';
import type { Arguments } from './arguments.js';
import { printDiff, printReport } from './print-report.js';
import { settingsFor } from './settings.js';

/** Upgrades stdin to stdout. Text that does not parse comes out as it went in. */
export async function upgradeStdin(args: Arguments): Promise<number> {
  const here = absolutePath('.');
  const settings = await settingsFor(args, here);
  if (args.paths.length > 1) throw new UsageError('`-` cannot be given together with other paths');
  if (settings.build || args.interactive || args.detect || args.out !== undefined) {
    throw new UsageError('--build, editions, --interactive, --detect and --out need paths, not stdin');
  }

  const path = absolutePath(args.docs ? '<stdin>.md' : '<stdin>');
  const { change, isChanged, findings } = await planSource(await readStdin(), path, settings.upgrade);
  const isWritten = !args.check && !args.dryRun;
  const isDiffOnStdout = args.dryRun && args.format === 'text';
  const changes = isChanged ? [change] : [];
  if (isWritten) process.stdout.write(bytesAfter(change));
  if (isDiffOnStdout) printDiff(changes, here);

  const diff = args.dryRun ? textDiff(change, here) : undefined;
  const report = {
    isWritten,
    fileCount: 1,
    crates: [],
    changes: changes.map((each) => ({ ...reportedChange(each, displayPath), diff })),
    findings: findings.map((finding) => ({ ...placedFinding(finding, isWritten), path: displayPath(path) })),
    errors: [],
  };
  return printReport(report, args, isWritten || isDiffOnStdout ? process.stderr : process.stdout);
}

/** Stops early once there is too much, so that endless input is refused too. */
async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_FILE_BYTES) break;
  }
  return Buffer.concat(chunks);
}
