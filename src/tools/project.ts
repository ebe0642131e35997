import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A path in this checkout. */
export function projectPath(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export const COMMAND = projectPath('bin/upgrade-syntax.js');

/** A folder that goes when the process ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'upgrade-syntax-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
