import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';

const here = new URL('.', import.meta.url);
const { resolve } = createRequire(import.meta.url);

/** A hash of all that goes into old-rust.wasm. */
export function hashOfSources() {
  const own = ['rules/', 'scanner/'].flatMap((folder) => readdirSync(new URL(folder, here)).sort().map((name) => folder + name));
  const files = [
    ...['grammar.js', 'modern.js', 'externals.js', 'reader.c', ...own].map((name) => new URL(name, here)),
    ...['grammar.js', 'src/scanner.c'].map((name) => resolve(`tree-sitter-rust/${name}`)),
  ];
  const hash = createHash('sha256');
  for (const file of files) hash.update(readFileSync(file, 'utf8').replaceAll('\r\n', '\n'));
  return hash.digest('hex');
}
