// Builds after `npm ci`, and when npm or pre-commit installs from a clone. Those may come without the
// development dependencies, and pre-commit takes whatever reaches stdout for the tarball's name.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

function run(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: ['ignore', process.stderr, process.stderr] });
  if (status !== 0) process.exit(status ?? 1);
}

// `npm install -g git+..` first links its temporary clone into place, then unpacks through the link and
// deletes the clone. With a real folder there, the package survives.
function undoLinkToClone() {
  const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (isGlobal !== 'true' || !prefix || !basename(process.cwd()).startsWith('git-clone')) return;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(installed) || realpathSync(installed) !== process.cwd()) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

undoLinkToClone();
if (!['esbuild', 'typescript'].every((tool) => existsSync(`node_modules/${tool}`))) {
  const flags = ['--global=false', '--include=dev', '--ignore-scripts', '--no-save', '--no-audit', '--no-fund'];
  run(process.env.npm_execpath, 'install', '--dry-run=false', ...flags);
}
run('src/scripts/build.js');
run('node_modules/typescript/bin/tsc', '--project', 'tsconfig.types.json');
