import { spawnSync } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { existsSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { checkOptions } from '../api/options.js';
import { planScope } from '../api/plan-paths.js';
import { ACTIVITY_CHANNEL, announce } from '../engine/activity.js';
import { patchOf } from '../report/diff.js';
import { splitLines } from '../text/line-diff.js';
import type { Plan } from '../workspace/plan.js';
import { Scope } from '../workspace/scope.js';
import { COMMAND, temporaryFolder } from './project.js';
import { astGrepSeconds, bareParseSeconds, bestOf, isValidToday, runNode } from './yardsticks.js';

const USAGE = 'Usage: npm run bench -- FOLDER [YEAR or RELEASE for --from]';
const HOOK_FILE_LINES = 400;

/** `npm run bench` */
export async function main([folder, from]: readonly string[]): Promise<number> {
  if (folder === undefined || !existsSync(folder)) {
    console.error(USAGE);
    return 2;
  }
  const command = runNode([COMMAND, ...(from ? ['--from', from] : []), '--dry-run', folder]);
  const { plan, phases } = await timePhases(folder, from);
  const paths = new Set(plan.crates.flatMap(({ files }) => files.map(({ path }) => path)));
  const changes = plan.draft.changes();
  const changed = new Set(changes.map(({ after }) => after?.path));
  const unchanged = [...paths].filter((path) => plan.scope.has(path) && !changed.has(path));
  const originals = [
    ...changes.map(({ before }) => before?.text),
    ...unchanged.map((path) => plan.draft.read(path)),
  ].filter((text) => text !== undefined);
  // The upgraded code is the modern Rust that is most like the input.
  const modern = [...paths].map((path) => plan.draft.read(path) ?? '').filter((text) => text && isValidToday(text));
  if (modern.length === 0) {
    console.error(`No file of ${folder} comes out as valid modern Rust, so there is nothing to compare with.`);
    return 2;
  }

  const bytes = Buffer.byteLength(originals.join(''));
  const floor = bareParseSeconds(bytes, modern);
  const row = (name: string, seconds: number): void =>
    console.log(
      `  ${name.padEnd(34)}${seconds.toFixed(2).padStart(7)} s ${(seconds / floor).toFixed(1).padStart(7)} parses`,
    );

  console.log(
    `${originals.length} files, ${splitLines(originals.join('')).length} lines, ${(bytes / 1e6).toFixed(2)} MB`,
  );
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}\n`);
  row('bare parse of modern Rust', floor);
  row('ast-grep, three one-token rules', astGrepSeconds(originals));
  row('upgrade-syntax --dry-run', command.seconds);
  console.log(`  ${'its peak memory'.padEnd(34)}${(command.peakBytes / 2 ** 20).toFixed(0).padStart(7)} MiB`);
  console.log('\nBy phase, on one thread:');
  for (const [name, seconds] of phases) row(name, seconds);
  reportStartUp(modern);
  return 0;
}

async function timePhases(folder: string, from?: string): Promise<{ plan: Plan; phases: Map<string, number> }> {
  const phases = new Map<string, number>();
  let current = { name: 'finding crates', start: performance.now() };
  subscribe(ACTIVITY_CHANNEL, (name) => {
    const now = performance.now();
    phases.set(current.name, (phases.get(current.name) ?? 0) + (now - current.start) / 1000);
    current = { name: String(name), start: now };
  });
  const plan = await planScope(new Scope([folder]), await checkOptions({ from, jobs: 1 }));
  announce('diff');
  for (const change of plan.draft.changes()) patchOf(change, plan.scope.base);
  announce('done');
  return { plan, phases };
}

/** The hook's usual case, on the modern file whose length is nearest to the usual one. */
function reportStartUp(modern: readonly string[]): void {
  const distance = (text: string): number => Math.abs(splitLines(text).length - HOOK_FILE_LINES);
  const text = modern.reduce((best, other) => (distance(other) < distance(best) ? other : best));
  const file = join(temporaryFolder(), 'lib.rs');
  writeFileSync(file, text);
  const idle = bestOf(10, () => spawnSync(process.execPath, ['-e', '0']));
  const check = bestOf(10, () => spawnSync(process.execPath, [COMMAND, '--check', file]));
  const times = `${(check * 1000).toFixed(0)} ms, ${(check / idle).toFixed(1)} times \`node -e 0\``;
  console.log(`\n--check on one modern file of ${splitLines(text).length} lines: ${times}`);
}
