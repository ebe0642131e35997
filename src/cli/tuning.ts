import { statSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { isFile } from '../workspace/disk.js';

const SMALL_INPUT_BYTES = 300_000;

/**
 * Optimising the parser takes V8 longer than checking a few files does, and Node waits for it before
 * exiting. So it is put off: for long with a few files, as in a hook, and a little otherwise.
 */
export function tuneForInput(paths: readonly string[]): void {
  const bytes = paths.reduce((sum, path) => sum + (isFile(path) ? statSync(path).size : Infinity), 0);
  setFlagsFromString(`--wasm-tiering-budget=${bytes <= SMALL_INPUT_BYTES ? 2e9 : 1e8}`);
}
