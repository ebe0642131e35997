// Builds after `npm ci`, and when npm or pre-commit installs from a clone. Those may come without the
// development dependencies, and pre-commit takes whatever reaches stdout for the tarball's name.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

function run(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: ['ignore', process.stderr, process.stderr] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!['esbuild', 'typescript'].every((tool) => existsSync(`node_modules/${tool}`))) {
  const flags = ['--global=false', '--include=dev', '--ignore-scripts', '--no-save', '--no-audit', '--no-fund'];
  run(process.env.npm_execpath, 'install', '--dry-run=false', ...flags);
}
run('scripts/build.js');
run('node_modules/typescript/bin/tsc', '--project', 'tsconfig.types.json');
