import { posix } from 'node:path';
import { folderOf, relativePath } from '../../workspace/paths.js';
import type { Surroundings } from './new-manifest.js';
import type { Project } from './projects.js';
import { TomlDocument } from './toml-document.js';

/** A build script that compiles the project's own C libraries, as its Makefile did. */
export interface BuildScript {
  readonly path: string;
  readonly text: string;
  readonly sources: readonly string[];
}

/** A library counts as the project's own if a C file of its name lies beside a crate that links it, or at the top. */
export function buildScriptFor({ home, targets }: Project, around: Surroundings): BuildScript | undefined {
  const sources = new Map<string, string>();
  for (const { crate, nativeLibraries } of targets) {
    const folders = new Set([folderOf(crate.root), home, posix.join(home, 'src')]);
    for (const name of nativeLibraries) {
      const candidates = [...folders].flatMap((folder) =>
        [`${name}.c`, `lib${name}.c`].map((file) => posix.join(folder, file)),
      );
      const source = candidates.find((path) => around.exists(path));
      if (source) sources.set(name, source);
    }
  }
  const path = posix.join(home, 'build.rs');
  if (sources.size === 0 || around.exists(path)) return undefined;
  const steps = [...sources].map(
    ([name, source]) =>
      `    cc::Build::new().file(${JSON.stringify(relativePath(home, source))}).compile("${name}");\n`,
  );
  return { path, text: `extern crate cc;\n\nfn main() {\n${steps.join('')}}\n`, sources: [...sources.values()] };
}

export function withBuildDependency(manifest: string): string {
  const document = new TomlDocument(manifest);
  document.set('build-dependencies', 'cc', '1');
  return document.toString();
}
