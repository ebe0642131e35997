import type { Import, LibraryPath, LibraryTarget, Resolution, Space, Trail } from './definitions.js';
import { isPrimitive } from './library.js';
import { scopeOf } from './module-tree.js';
import { globSource, importTarget, resolveImport, SPACES } from './resolver.js';
import type { Scope } from './scope.js';

export const UNKNOWN: Resolution = { kind: 'unknown' };

/** What a trail that starts in `scope` comes to. */
export function resolutionOf({ steps, rest }: Trail, scope: Scope, space: Space): Resolution {
  const [head] = steps;
  const target = steps.at(-1)?.target;
  if (!head || !target) return UNKNOWN;
  if (target.kind === 'item') return { kind: 'item', item: target.item, rest };
  if (target.kind === 'module') {
    const { item } = target.module;
    return item && rest.length === 0 ? { kind: 'item', item, rest } : UNKNOWN;
  }
  const [name] = target.segments;
  const isAmbient = head.target.kind === 'library' && !head.module && target.crate === undefined;
  // `use std::str;` does not hide the type `str`.
  if (space === 'type' && steps.length === 1 && target.segments.length === 1 && name && isPrimitive(name)) {
    return { kind: 'primitive', name };
  }
  return libraryPath(target, isAmbient ? libraryGlobsAround(scope) : [], head.via);
}

function libraryPath(target: LibraryTarget, globs: readonly string[], via: Import | undefined): LibraryPath {
  const { kind, segments, crate } = target;
  const path = segments.join('::');
  return {
    kind,
    segments,
    crate,
    path,
    candidates: globs.map((module) => `${module}::${path}`),
    importedBy: via?.node,
  };
}

const libraryGlobs = new WeakMap<Scope, readonly string[]>();

/** The library modules whose names are in scope through a glob, innermost first. */
function libraryGlobsAround(scope: Scope): readonly string[] {
  let modules = libraryGlobs.get(scope);
  if (!modules) {
    const outer = scope.parent && (scope.block || scope.seesParents) ? libraryGlobsAround(scope.parent) : [];
    modules = [...new Set([...libraryGlobsIn(scope, new Set()), ...outer])];
    libraryGlobs.set(scope, modules);
  }
  return modules;
}

function libraryGlobsIn(scope: Scope, seen: Set<Scope>): string[] {
  if (seen.has(scope)) return [];
  const isStart = seen.size === 0;
  seen.add(scope);
  return scope.globs.flatMap((glob) => {
    const source = isStart || scope.exports.hasImport(glob, '*') ? globSource(glob) : undefined;
    if (source?.kind === 'module') return libraryGlobsIn(scopeOf(source.module), seen);
    const path = source?.kind === 'library' ? source.segments.join('::') : '';
    return path === '' || path.startsWith('prelude') ? [] : [path];
  });
}

export function trailsOfImport(entry: Import): Map<Space, Trail> {
  const spaces = SPACES.filter((space) => importTarget(entry, space));
  return new Map(spaces.map((space) => [space, resolveImport(entry, space)]));
}

export function resolutionOfImport(entry: Import, scope: Scope): Resolution {
  const trails = trailsOfImport(entry);
  const ownImpl = entry.segments.length === 1 ? scope.contents.implNames.get(entry.name ?? '') : undefined;
  if (ownImpl && !trails.get('type')?.steps[0]?.module && !trails.get('value')?.steps[0]?.module) {
    return { kind: 'item', item: ownImpl, rest: [] };
  }
  const [trail] =
    entry.name === undefined ? trails.values() : [trails.get('type') ?? trails.get('value') ?? trails.get('module')];
  if (trail) return resolutionOf(trail, scope, 'module');
  const { steps, rest } = resolveImport(entry, 'type');
  const owner = steps.at(-1)?.target;
  const item = owner?.kind === 'module' ? scopeOf(owner.module).contents.implNames.get(rest.join('::')) : undefined;
  return item ? { kind: 'item', item, rest: [] } : UNKNOWN;
}
