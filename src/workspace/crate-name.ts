import { posix } from 'node:path';
import { parse, TomlError } from 'smol-toml';
import type { Disk } from './disk.js';
import { folderOf, foldersUpFrom, stemOf } from './paths.js';

const ANONYMOUS_STEMS = new Set(['lib', 'main', 'mod', 'crate']);

/** The name of a crate whose attributes give none: from Cargo's manifest, its root file, or its folder. */
export function impliedCrateName(root: string, disk: Disk): string {
  const stem = stemOf(root);
  if (!ANONYMOUS_STEMS.has(stem)) return stem.replaceAll('-', '_');
  const folder = foldersUpFrom(folderOf(root)).find((above) => posix.basename(above) !== 'src') ?? '';
  const name = nameInManifest(disk.read(posix.join(folder, 'Cargo.toml'))?.text) ?? posix.basename(folder);
  return name.replaceAll('-', '_');
}

function nameInManifest(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  try {
    const manifest = parse(text);
    // Old manifests have `[[lib]]` and `[project]`.
    const tables = [manifest.lib, manifest.package, manifest.project].flat() as ({ name?: unknown } | undefined)[];
    return tables.map((table) => table?.name).find((name) => typeof name === 'string');
  } catch (error) {
    if (error instanceof TomlError) return undefined;
    throw error;
  }
}
