// Rebuilds old-rust.wasm. Needs the tree-sitter CLI, clang, lld and wasi-libc: see docs/grammar.md.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { externals } from './externals.js';
import { hashOfSources } from './source-hash.js';

const here = path.dirname(fileURLToPath(import.meta.url));
const folderOf = (name) => path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
const runtime = path.join(folderOf('tree-sitter'), 'vendor/tree-sitter/lib');
const sysroot = process.env.WASI_SYSROOT ?? '/usr';

function externalsAsEnum() {
  const [first, ...others] = externals.map((name) => `T_${name.replace(/^_/, '').toUpperCase()}`);
  return `enum { ${first} = ERROR_SENTINEL + 1, ${others.join(', ')} };\n`;
}

const scratch = mkdtempSync(path.join(tmpdir(), 'old-rust-'));
try {
  const run = (command, ...args) => execFileSync(command, args.flat(), { cwd: scratch, stdio: 'inherit' });
  const hash = hashOfSources();
  run('tree-sitter', 'generate', '--abi=14', '--output', scratch, path.join(here, 'grammar.js'));
  writeFileSync(path.join(scratch, 'externals.h'), externalsAsEnum());
  run(
    'clang',
    ['--target=wasm32-wasi', `--sysroot=${sysroot}`, '-O3', '-mbulk-memory', '-DNDEBUG', '-D__GNU__', '-nostdlib'],
    ['-Wl,--no-entry,--allow-undefined,--strip-all,--max-memory=4294967296,-z,stack-size=1048576'],
    ['-I', scratch, '-I', folderOf('tree-sitter-rust'), '-I', `${runtime}/include`, '-I', `${runtime}/src`],
    ['parser.c', path.join(here, 'scanner/scanner.c'), path.join(here, 'reader.c'), '-lc'],
    ['-o', path.join(here, 'old-rust.wasm')],
  );
  chmodSync(path.join(here, 'old-rust.wasm'), 0o644);
  writeFileSync(path.join(here, 'old-rust.sha256'), `${hash}\n`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
