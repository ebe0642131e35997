import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Parser from 'tree-sitter';
import Rust from 'tree-sitter-rust';
import { temporaryFolder } from './project.js';

export interface Run {
  readonly seconds: number;
  readonly peakBytes: number;
}

/** Makes a Node process tell its peak memory, threads included, on a spare descriptor. */
const TELL_PEAK = `import { writeSync } from 'node:fs'; import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS * 1024)));`;

const TOKEN_RULES = { int: 'isize', uint: 'usize', float: 'f64' };

function secondsOf(action: () => unknown): number {
  const start = performance.now();
  action();
  return (performance.now() - start) / 1000;
}

/** The least of several timings is the one that other work disturbed least. */
export function bestOf(runs: number, action: () => unknown): number {
  return Math.min(...Array.from({ length: runs }, () => secondsOf(action)));
}

export function runNode(args: readonly string[]): Run {
  const preload = ['--import', `data:text/javascript,${encodeURIComponent(TELL_PEAK)}`];
  let peakBytes = 0;
  const seconds = secondsOf(() => {
    const { output } = spawnSync(process.execPath, [...preload, ...args], {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    });
    peakBytes = Number(output[3]);
  });
  return { seconds, peakBytes };
}

const parser = new Parser();
parser.setLanguage(Rust as Parser.Language);

function parseStock(text: string): Parser.Tree {
  return parser.parse(text, undefined, { bufferSize: 2 * text.length + 2 });
}

export function isValidToday(text: string): boolean {
  return !parseStock(text).rootNode.hasError;
}

/** The texts over and over, until they are this many bytes. */
function repeatedTo(bytes: number, texts: readonly string[]): string[] {
  const repeated: string[] = [];
  for (let total = 0; total < bytes;) {
    const text = texts[repeated.length % texts.length] ?? '\n';
    repeated.push(text);
    total += Buffer.byteLength(text);
  }
  return repeated;
}

/** The floor: native Tree-sitter with the stock grammar, on one thread, with no walk of the trees. */
export function bareParseSeconds(bytes: number, modern: readonly string[]): number {
  const texts = repeatedTo(bytes, modern);
  const parsedBytes = texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0);
  return (bestOf(3, () => texts.forEach(parseStock)) * bytes) / parsedBytes;
}

/** ast-grep, on all cores, printing the diff of three rules that each replace one token. */
export function astGrepSeconds(texts: readonly string[]): number {
  const folder = temporaryFolder();
  texts.forEach((text, index) => writeFileSync(join(folder, `${index}.rs`), text));
  const rules = Object.entries(TOKEN_RULES).map(([from, to]) =>
    JSON.stringify({ id: from, language: 'rust', rule: { kind: 'type_identifier', regex: `^${from}$` }, fix: to }),
  );
  const { resolveBinaryPath } = createRequire(import.meta.url)('@ast-grep/cli/postinstall.js') as {
    resolveBinaryPath: () => string;
  };
  return bestOf(3, () => {
    const { status } = spawnSync(resolveBinaryPath(), ['scan', '--inline-rules', rules.join('\n---\n'), folder], {
      stdio: 'ignore',
    });
    if (status !== 0) throw new Error(`ast-grep exited with ${status}`);
  });
}
