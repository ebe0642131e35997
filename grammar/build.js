// Rebuilds old-rust.wasm. Needs the tree-sitter CLI, clang, lld and wasi-libc: see docs/grammar.md.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { externals } from './externals.js';
import { hashOfSources } from './source-hash.js';

const here = path.dirname(fileURLToPath(import.meta.url));
const modernGrammar = path.dirname(createRequire(import.meta.url).resolve('tree-sitter-rust/package.json'));
const wasiHeaders = process.env.WASI_INCLUDE ?? '/usr/include/wasm32-wasi';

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
    ['--target=wasm32-unknown-emscripten', '-isystem', wasiHeaders, '-D__wasi__', '-fPIC', '-O2', '-nostdlib'],
    ['-fvisibility=hidden', '-Wl,-shared,--experimental-pic,--allow-undefined,--no-entry,--export=tree_sitter_old_rust'],
    ['-I', scratch, '-I', modernGrammar, 'parser.c', path.join(here, 'scanner/scanner.c')],
    ['-o', path.join(here, 'old-rust.wasm')],
  );
  writeFileSync(path.join(here, 'old-rust.sha256'), `${hash}\n`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
