import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { posix } from 'node:path';
import { absolutePath, folderOf, isInside } from '../workspace/paths.js';

const NOT_COPIED = new Set(['target', '.git', 'node_modules']);
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** A temporary copy of the user's files, for the compiler. It mirrors whole paths, so relative ones still work. */
export class Scratch {
  readonly folder = absolutePath(realpathSync(mkdtempSync(posix.join(tmpdir(), 'upgrade-syntax-'))));
  private readonly written = new Map<string, string>();
  private readonly originals = new Map<string, string>();

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.dispose();
    process.kill(process.pid, signal);
  };

  constructor() {
    for (const signal of SIGNALS) process.once(signal, this.onSignal);
  }

  /** Where the copy of a path is. */
  pathOf(path: string): string {
    return posix.join(this.folder, 'copy', path.replace(':', ''));
  }

  /** The path that a written file is the copy of. */
  originalOf(copy: string): string | undefined {
    return this.originals.get(copy);
  }

  /** Copies a file or folder if it exists. Links are followed, so that nothing in the copy leads back to the original. */
  copy(path: string): void {
    if (!existsSync(path) || existsSync(this.pathOf(path))) return;
    const filter = (source: string): boolean => {
      const entry = absolutePath(source);
      if (entry === path) return true;
      if (NOT_COPIED.has(posix.basename(entry)) || !existsSync(entry) || entry === this.folder) return false;
      const leadsUp = isInside(absolutePath(realpathSync(entry)), absolutePath(realpathSync(folderOf(entry))));
      return !leadsUp;
    };
    cpSync(path, this.pathOf(path), { recursive: true, dereference: true, filter });
  }

  /** An unchanged file is left alone, so that Cargo does not check its crate again. */
  write(path: string, text: string): void {
    if (this.written.get(path) === text) return;
    const copy = this.pathOf(path);
    mkdirSync(folderOf(copy), { recursive: true });
    rmSync(copy, { force: true });
    writeFileSync(copy, text);
    this.written.set(path, text);
    this.originals.set(copy, path);
  }

  /** The copy's text, which Cargo may have changed. */
  read(path: string): string {
    const text = readFileSync(this.pathOf(path), 'utf8');
    this.written.set(path, text);
    return text;
  }

  remove(path: string): void {
    this.written.delete(path);
    rmSync(this.pathOf(path), { force: true });
  }

  dispose(): void {
    for (const signal of SIGNALS) process.off(signal, this.onSignal);
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
