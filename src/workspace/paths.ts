import { existsSync, realpathSync } from 'node:fs';
import nativePath, { posix } from 'node:path';

/** Every path inside the program is absolute and has `/` separators, which Windows accepts too. */
export function absolutePath(path: string, base: string = process.cwd()): string {
  return withSlashes(nativePath.resolve(base, path));
}

export function relativePath(base: string, path: string): string {
  return withSlashes(nativePath.relative(base, path));
}

/** The path with symbolic links resolved, as far as it exists. */
export function realPath(path: string): string {
  try {
    return withSlashes(realpathSync.native(path));
  } catch {
    const folder = folderOf(path);
    return folder === path ? path : posix.join(realPath(folder), posix.basename(path));
  }
}

export function folderOf(path: string): string {
  return withSlashes(nativePath.dirname(path));
}

/** The file's name without its extension. */
export function stemOf(path: string): string {
  return posix.parse(path).name;
}

/** True for the folder itself too. */
export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

/** The folder, then each one above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = folderOf(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** The deepest folder that holds all of these folders. */
export function commonFolder(folders: readonly string[]): string {
  const [first = absolutePath('.')] = folders;
  return foldersUpFrom(first).find((above) => folders.every((folder) => isInside(above, folder))) ?? first;
}

export function repositoryOf(folder: string): string | undefined {
  return foldersUpFrom(folder).find((above) => existsSync(posix.join(above, '.git')));
}

/** As a user would type it: relative if it is below the current folder. */
export function displayPath(path: string): string {
  const here = withSlashes(process.cwd());
  return isInside(here, path) ? relativePath(here, path) || '.' : path;
}

function withSlashes(path: string): string {
  return nativePath.sep === '/' ? path : path.replaceAll(nativePath.sep, '/');
}
