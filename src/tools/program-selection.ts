import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { declaresFile, outlineOf } from '../workspace/outline.js';
import { tokensOf } from '../workspace/tokens.js';

/** Comments with which the old compiler's test suite switched a program off, or gave it more than its own file. */
const DIRECTIVE = /^\s*\/\/\s*((xfail|ignore)-(test|linux|stage\d|x86_64)|aux-build|compile-flags|exec-env)/m;
const RUNTIME_HOOKS = ['rust-intrinsic', 'rust_test_helpers', 'rusttest_helpers', 'rustrt', '#[start', '#[lang'];

/** Names that mean other files, the old compiler's insides, sockets or processes. */
const OUTSIDE_NAMES = new Set([
  ...['include', 'include_str', 'include_bin', 'include_bytes'],
  ...['rusti', 'intrinsics', 'syntax', 'rustc', 'asm', 'simd'],
  ...['net', 'uv', 'process', 'Process', 'Command'],
]);

/** The programs in a folder that can be judged on their own, by name. */
export function programsIn(folder: string): string[] {
  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name);
  return names.filter((name) => name.endsWith('.rs') && standsAlone(readFileSync(join(folder, name), 'utf8'))).sort();
}

function standsAlone(source: string): boolean {
  if (DIRECTIVE.test(source) || RUNTIME_HOOKS.some((hook) => source.includes(hook))) return false;
  const tokens = tokensOf(source);
  const has = (first: string, second: string): boolean =>
    tokens.some((token, index) => token === first && tokens[index + 1] === second);
  const reachesOut = tokens.some((token) => OUTSIDE_NAMES.has(token)) || has('run', ':');
  return has('fn', 'main') && !reachesOut && !outlineOf(tokens).modules.some(declaresFile);
}
