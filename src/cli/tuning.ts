import { setFlagsFromString } from 'node:v8';

const FEW_FILES = 50;

/**
 * Optimising the parser takes V8 longer than checking a few files does, and Node waits for it before
 * exiting. So it is put off: for long with a few files, as in a hook, and a little with folders.
 */
export function tuneForInput(paths: readonly string[]): void {
  const isSmall = paths.length <= FEW_FILES && paths.every((path) => path === '-' || /\.r[sc]$/.test(path));
  setFlagsFromString(`--wasm-tiering-budget=${isSmall ? 2e9 : 1e8}`);
}
