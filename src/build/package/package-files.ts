import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { TomlError } from 'smol-toml';
import type { Finding } from '../../engine/result.js';
import type { Dependency } from '../../rule-api/repair.js';
import { FileError } from '../../workspace/errors.js';
import type { Plan } from '../../workspace/plan.js';
import { findingAtTop } from '../findings.js';
import { buildScriptFor, withBuildDependency, type BuildScript } from './c-libraries.js';
import { newManifests, type PackageReference, type Surroundings } from './new-manifest.js';
import { upgradeManifest } from './old-manifest.js';
import { manifestPath, type Project } from './projects.js';
import { isTable, TomlDocument } from './toml-document.js';

export const PACKAGE_RULE = 'cargo-package';

/** A project's manifests, and what became of its lockfile. */
export interface PackageFiles {
  /** Texts by path. */
  readonly manifests: ReadonlyMap<string, string>;
  readonly script?: BuildScript;
  readonly staleLockfile: string | undefined;
  readonly findings: readonly Finding[];
}

export function surroundingsOf(
  projects: readonly Project[],
  plan: Plan,
  dependencies: readonly Dependency[],
): Surroundings {
  const otherPackages = new Map<string, PackageReference>();
  for (const { home, targets, hasManifest } of projects) {
    const library = targets.find(({ kind }) => kind === 'lib');
    const name = hasManifest ? packageName(manifestPath(home), plan) : library?.name;
    if (library && name) otherPackages.set(library.crate.root, { name, home });
  }
  return { dependencies, otherPackages, exists: (path) => existsSync(path) || plan.draft.read(path) !== undefined };
}

/** Throws a `FileError` if the manifest is not TOML. */
function packageName(path: string, { draft }: Plan): string | undefined {
  try {
    const { data } = new TomlDocument(draft.read(path) ?? '');
    const settings = data['package'] ?? data['project'];
    return isTable(settings) && typeof settings['name'] === 'string' ? settings['name'] : undefined;
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new FileError(path, `line ${error.line}: ${error.message.split('\n')[0]}`);
  }
}

export function packageFiles(project: Project, { draft }: Plan, around: Surroundings): PackageFiles {
  const path = manifestPath(project.home);
  const old = draft.read(path);
  if (old === undefined) {
    const manifests = newManifests(project.home, project.targets, around);
    const script = buildScriptFor(project, around);
    if (script) manifests.set(path, withBuildDependency(manifests.get(path) ?? ''));
    return { manifests, script, staleLockfile: undefined, findings: [] };
  }
  const { text, problems } = upgradeManifest(old, project, around);
  // A lockfile with a `[root]` table pins versions that no longer build. Cargo writes a new one.
  const lockfile = posix.join(project.home, 'Cargo.lock');
  const isStale = text !== old && /^\[root\]/m.test(draft.read(lockfile) ?? '');
  return {
    manifests: new Map([[path, text]]),
    staleLockfile: isStale ? lockfile : undefined,
    findings: problems.map((problem) => findingAtTop(path, draft, { rule: PACKAGE_RULE, ...problem })),
  };
}
