import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parse, TomlError } from 'smol-toml';
import { checkOptions } from '../api/options.js';
import { isFile } from '../workspace/disk.js';
import { FileError, UsageError } from '../workspace/errors.js';
import { displayPath, folderOf, foldersUpFrom, isInside, realPath, repositoryOf } from '../workspace/paths.js';
import { plainText } from '../workspace/stored-text.js';
import type { Exclusion } from '../workspace/walk.js';

export interface Config {
  readonly from?: string;
  readonly to?: string;
  readonly skip?: readonly string[];
  readonly exclusion?: Exclusion;
}

const FILE_NAME = 'upgrade-syntax.toml';
const KEYS = ['from', 'to', 'skip', 'exclude'];

/** The config file in this folder or the nearest above it, within the repository. */
export function findConfig(folder: string): string | undefined {
  const repository = repositoryOf(folder);
  const folders = foldersUpFrom(folder).filter((above) => !repository || isInside(repository, above));
  return folders.map((above) => posix.join(above, FILE_NAME)).find(isFile);
}

/** Throws a `UsageError` that names the file, for any key or value that is wrong. */
export async function readConfig(path: string): Promise<Config> {
  try {
    const table = parse(plainText(readFileSync(path)));
    const unknown = Object.keys(table).find((key) => !KEYS.includes(key));
    if (unknown !== undefined) throw new UsageError(`unknown key \`${unknown}\`; the keys are ${KEYS.join(', ')}`);
    const patterns = listOf('exclude', table.exclude);
    const config = {
      from: ageOf('from', table.from),
      to: ageOf('to', table.to),
      skip: listOf('skip', table.skip),
      exclusion: patterns && { folder: realPath(folderOf(path)), patterns },
    };
    await checkOptions(config);
    return config;
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof TomlError)) throw FileError.from(path, 'read', error);
    const place = error instanceof TomlError ? `:${error.line}:${error.column}` : '';
    throw new UsageError(`${displayPath(path)}${place}: ${error.message.trimEnd()}`);
  }
}

function ageOf(key: string, value: unknown): string | undefined {
  if (value === undefined || typeof value === 'string') return value;
  if (Number.isInteger(value)) return String(value);
  // As a number, 0.10 would be 0.1.
  throw new UsageError(`\`${key}\` takes a year, or a release in quotes such as "0.10"`);
}

function listOf(key: string, value: unknown): string[] | undefined {
  if (value === undefined || (Array.isArray(value) && value.every((item) => typeof item === 'string'))) return value;
  throw new UsageError(`\`${key}\` takes a list of strings, such as ["a", "b"]`);
}
