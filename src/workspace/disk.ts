import { lstatSync, readFileSync, statSync } from 'node:fs';
import { FileError } from './errors.js';
import { nestingProblem } from './nesting.js';
import { outlineOf, type Outline } from './outline.js';
import { plainText } from './stored-text.js';
import { tokensOf } from './tokens.js';

export const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** A file as it was when it was first read. */
export interface StoredFile {
  readonly bytes: Buffer;
  readonly mode: number;
  readonly text: string;
}

/** Reads each file once, so that a whole run sees one state of it. */
export class Disk {
  private readonly files = new Map<string, StoredFile | FileError>();
  private readonly outlines = new Map<string, Outline | FileError>();

  /** Undefined if the file is missing or cannot be used. */
  read(path: string): StoredFile | undefined {
    const file = this.files.get(path) ?? readStoredFile(path);
    this.files.set(path, file);
    return file instanceof FileError ? undefined : file;
  }

  /** Undefined unless the file can be upgraded as Rust. */
  outline(path: string): Outline | undefined {
    const outline = this.outlines.get(path) ?? this.readOutline(path);
    if (outline) this.outlines.set(path, outline);
    return outline instanceof FileError ? undefined : outline;
  }

  /** Why a file that was asked for could not be used. */
  errorOf(path: string): FileError | undefined {
    return [this.files.get(path), this.outlines.get(path)].find((entry) => entry instanceof FileError);
  }

  private readOutline(path: string): Outline | FileError | undefined {
    const file = this.read(path);
    return file && checkedOutline(path, file.text);
  }
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** A dangling symbolic link counts, and so does a path that a file stands in the way of. */
export function isOnDisk(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return true;
  }
}

export function sizeError(path: string, size: number): FileError | undefined {
  return size > MAX_FILE_BYTES ? new FileError(path, 'refused: it is larger than 16 MiB') : undefined;
}

export function checkedOutline(path: string, text: string): Outline | FileError {
  const tokens = tokensOf(text);
  const problem = nestingProblem(tokens);
  return problem ? new FileError(path, `refused: ${problem}`) : outlineOf(tokens);
}

export function storedFile(path: string, bytes: Buffer, mode: number): StoredFile | FileError {
  try {
    return { bytes, mode, text: plainText(bytes) };
  } catch (error) {
    return FileError.from(path, 'read', error);
  }
}

function readStoredFile(path: string): StoredFile | FileError {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return new FileError(path, 'cannot read: it is not a regular file');
    return sizeError(path, stats.size) ?? storedFile(path, readFileSync(path), stats.mode & 0o7777);
  } catch (error) {
    return FileError.from(path, 'read', error);
  }
}
