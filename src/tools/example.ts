import { spawnSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMAND, projectPath } from './project.js';

/** `npm run example`: shows the upgrade of the bundled crate, and writes it to a copy. */
export function main(): number {
  const cwd = projectPath('fixtures/example');
  const copy = mkdtempSync(join(tmpdir(), 'upgrade-syntax-example-'));
  spawnSync(process.execPath, [COMMAND, '--dry-run', '.'], { cwd, stdio: ['ignore', 'inherit', 'ignore'] });
  console.log();
  const { status } = spawnSync(process.execPath, [COMMAND, '--out', copy, '.'], { cwd, stdio: 'inherit' });
  console.log(`\nThe upgraded copy is in ${copy}. To run it:\n  cd ${copy} && rustc main.rs && ./main`);
  return status ?? 1;
}
