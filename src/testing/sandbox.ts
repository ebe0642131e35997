import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';
import { absolutePath, realPath, relativePath } from '../workspace/paths.js';

export const COMMAND = fileURLToPath(new URL('../../bin/upgrade-syntax.js', import.meta.url));

export interface Exit {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly bytes: Buffer;
}

const folders: string[] = [];
afterAll(() => folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A temporary folder of files, which goes when the test file ends. */
export class Sandbox {
  /** One level down, so that a test can put things outside it, and nobody else's files lie beside it. */
  readonly root: string;

  constructor(files: Readonly<Record<string, string | Buffer>> = {}) {
    const folder = realPath(mkdtempSync(`${tmpdir()}/upgrade-syntax-test-`));
    folders.push(folder);
    this.root = `${folder}/project`;
    mkdirSync(this.root);
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  path(name: string): string {
    return absolutePath(name, this.root);
  }

  write(name: string, content: string | Buffer): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  /** Every file but Git's, with its bytes as Latin-1. */
  contents(): Record<string, string> {
    const paths = readdirSync(this.root, { recursive: true, encoding: 'utf8' }).map((name) => this.path(name));
    const files = paths.filter((path) => !path.includes('/.git/') && statSync(path).isFile());
    return Object.fromEntries(files.map((path) => [relativePath(this.root, path), readFileSync(path, 'latin1')]));
  }

  run(command: string, args: readonly string[], options: SpawnSyncOptions = {}): Exit {
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.root,
      ...options,
      encoding: undefined,
    });
    if (error) throw error;
    return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: Buffer.from(stdout) };
  }

  /** Runs the built command here. */
  upgrade(args: readonly string[], options?: SpawnSyncOptions): Exit {
    return this.run(process.execPath, [COMMAND, ...args], options);
  }
}
