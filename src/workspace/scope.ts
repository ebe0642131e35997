import { statSync } from 'node:fs';
import { FileError } from './errors.js';
import { absolutePath, commonFolder, folderOf, foldersUpFrom, realPath } from './paths.js';

/** The paths that the user gave. Nothing outside them is written. */
export class Scope {
  readonly folders = new Set<string>();
  readonly files = new Set<string>();
  /** The given folders, and those of the given files, in order. */
  readonly homes: readonly string[];
  /** The deepest folder that holds everything given. */
  readonly base: string;

  /** Throws a `FileError` for a path that does not exist. */
  constructor(paths: readonly string[]) {
    for (const given of paths) {
      const path = absolutePath(given);
      try {
        (statSync(path).isDirectory() ? this.folders : this.files).add(realPath(path));
      } catch (error) {
        throw FileError.from(path, 'read', error);
      }
    }
    this.homes = [...new Set([...this.folders, ...[...this.files].map(folderOf)])].sort();
    this.base = commonFolder(this.homes);
  }

  has(path: string): boolean {
    return this.files.has(path) || foldersUpFrom(path).some((folder) => this.folders.has(folder));
  }
}
