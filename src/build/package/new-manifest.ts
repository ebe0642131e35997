import { posix } from 'node:path';
import type { TomlTable } from 'smol-toml';
import type { Dependency } from '../../rule-api/repair.js';
import { isBefore } from '../../syntax/release.js';
import { folderOf, relativePath } from '../../workspace/paths.js';
import { manifestPath } from './projects.js';
import { dependenciesOf, offerBenchmarks, turnOffOverflowChecks } from './settings.js';
import { cargoName, type Target, type TargetKind } from './targets.js';
import { TomlDocument } from './toml-document.js';

export interface Surroundings {
  readonly dependencies: readonly Dependency[];
  /** The packages of linked libraries in other projects, by root file. */
  readonly otherPackages: ReadonlyMap<string, PackageReference>;
  exists(path: string): boolean;
}

export interface PackageReference {
  readonly name: string;
  readonly home: string;
}

interface Package extends PackageReference {
  readonly targets: readonly Target[];
}

/** Where Cargo looks for targets by itself. It would take a module, or a file that nothing uses, for one. */
const DISCOVERY: readonly (readonly [key: string, ...paths: string[]])[] = [
  ['build', 'build.rs'],
  ['autolib', 'src/lib.rs'],
  ['autobins', 'src/main.rs', 'src/bin'],
  ['autoexamples', 'examples'],
  ['autotests', 'tests'],
  ['autobenches', 'benches'],
];

const KINDS: readonly TargetKind[] = ['lib', 'bin', 'test', 'example', 'bench'];

/** Manifests by path. A package has one library at most, so each further one becomes a member of a workspace. */
export function newManifests(home: string, targets: readonly Target[], around: Surroundings): Map<string, string> {
  const [main, ...members] = packagesOf(home, targets, around);
  const packages = new Map(around.otherPackages);
  for (const member of [main, ...members]) {
    for (const { kind, crate } of member.targets) if (kind === 'lib') packages.set(crate.root, member);
  }
  const manifest = manifestOf(main, packages, around);
  const folders = members.map((member) => relativePath(home, member.home));
  if (members.length > 0) manifest.append('[workspace]', { members: folders, 'default-members': ['.', ...folders] });
  else if (isInsidePackage(home, around)) manifest.append('[workspace]');
  turnOffOverflowChecks(manifest);
  const others = members.map((it) => [manifestPath(it.home), manifestOf(it, packages, around).toString()] as const);
  return new Map([[manifestPath(home), manifest.toString()], ...others]);
}

function isInsidePackage(folder: string, around: Surroundings): boolean {
  const parent = folderOf(folder);
  return parent !== folder && (around.exists(manifestPath(parent)) || isInsidePackage(parent, around));
}

function packagesOf(home: string, targets: readonly Target[], around: Surroundings): [Package, ...Package[]] {
  const libraries = targets.filter(({ kind }) => kind === 'lib');
  // The main package's programs link every library, so its own must be one that no other library links.
  const linked = new Set(libraries.flatMap(({ crate }) => [...crate.links.values()]));
  const rank = ({ name, crate, isDeclared }: Target): number =>
    (cargoName(posix.basename(home), false).toLowerCase().includes(name) ? 1000 : 0) +
    crate.files.length +
    Number(isDeclared);
  const [own] = libraries.filter(({ crate }) => !linked.has(crate.root)).sort((a, b) => rank(b) - rank(a));
  const others = libraries.filter((library) => library !== own);

  const homes = new Set([home]);
  const members = others.map((library) => {
    const beside = folderOf(library.crate.root).replace(/\/src$/, '');
    const isFree = !homes.has(beside) && !around.exists(manifestPath(beside));
    const memberHome = isFree ? beside : posix.join(home, 'crates', library.name);
    homes.add(memberHome);
    return { name: library.name, home: memberHome, targets: [library] };
  });
  const programs = targets.filter(({ kind }) => kind === 'bin');
  const wanted = cargoName(
    own?.name ?? (programs.length === 1 ? programs[0]?.name : undefined) ?? posix.basename(home),
    true,
  );
  const name = members.some((member) => member.name === wanted) ? `${wanted}_workspace` : wanted;
  return [{ name, home, targets: targets.filter((target) => !others.includes(target)) }, ...members];
}

function manifestOf(own: Package, packages: ReadonlyMap<string, PackageReference>, around: Surroundings): TomlDocument {
  const { name, home, targets } = own;
  const manifest = new TomlDocument('');
  const undiscovered = DISCOVERY.filter(([, ...paths]) => paths.some((path) => around.exists(posix.join(home, path))));
  const settings = Object.fromEntries(undiscovered.map(([key]) => [key, false]));
  const version = targets.find((target) => target.version)?.version ?? '0.1.0';
  manifest.append('[package]', { name, version, edition: '2015', ...settings });
  for (const kind of KINDS) {
    for (const target of targets.filter((it) => it.kind === kind)) {
      manifest.append(kind === 'lib' ? '[lib]' : `[[${kind}]]`, targetTable(target, home));
    }
  }
  for (const dependency of dependenciesOf(targets, around.dependencies)) {
    manifest.set('dependencies', dependency.package, dependency.version);
  }
  for (const root of new Set(targets.flatMap(({ crate }) => [...crate.links.values()]))) {
    const library = packages.get(root);
    if (library && library !== own)
      manifest.set('dependencies', library.name, { path: relativePath(home, library.home) });
  }
  offerBenchmarks(manifest, targets);
  return manifest;
}

function targetTable({ kind, name, crate }: Target, home: string): TomlTable {
  return {
    name,
    path: relativePath(home, crate.root),
    // Before 0.9 nothing compiled the blocks in doc comments, and most are not whole programs.
    ...(kind === 'lib' && isBefore(crate.release, '0.9') ? { doctest: false } : {}),
    ...(kind === 'bench' && crate.kind === 'binary' ? { harness: false } : {}),
  };
}
