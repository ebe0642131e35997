import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { isFile, type Disk } from './disk.js';
import { foldersUpFrom } from './paths.js';
import type { Scope } from './scope.js';
import { isRustFile } from './walk.js';

/** How many folders in a row may hold no Rust before the search upwards ends. */
const MAX_GAP = 3;
const MAY_BE_A_ROOT = /\bmod\s+\w+\s*[;=]|\bcrate_(?:type|name|id)\b|\blink\s*\(/;

/** Files outside the given paths that may be the root of a file inside them, or a library that it links. */
export function surroundingRoots(scope: Scope, disk: Disk): string[] {
  const listings = new Map<string, string[]>();
  for (const home of scope.homes) {
    let gap = 0;
    for (const folder of foldersUpFrom(home)) {
      const files = listings.get(folder) ?? rustFilesIn(folder);
      listings.set(folder, files);
      gap = files.length > 0 ? 0 : gap + 1;
      if (gap > MAX_GAP || isTopOfProject(folder)) break;
    }
  }
  const mayBeRoot = (path: string): boolean =>
    /(\.rc|\/lib\.rs)$/.test(path) || MAY_BE_A_ROOT.test(disk.read(path)?.text ?? '');
  return [...new Set([...listings.values()].flat())].filter((path) => !scope.files.has(path) && mayBeRoot(path)).sort();
}

function isTopOfProject(folder: string): boolean {
  return ['.git', 'Cargo.toml'].some((name) => existsSync(posix.join(folder, name)));
}

function rustFilesIn(folder: string): string[] {
  const library = posix.join(folder, 'src/lib.rs');
  try {
    const names = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
    const files = names.map((entry) => posix.join(folder, entry.name)).filter(isRustFile);
    return isFile(library) ? [...files, library] : files;
  } catch {
    // The user did not ask for this folder, so its being closed to us is no error.
    return [];
  }
}
