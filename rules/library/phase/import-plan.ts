import {
  pathNames,
  type Crate,
  type Import,
  type LibraryPath,
  type Model,
  type Node,
} from '../../../src/rule-api/index.js';
import { importedPathAt, isInDistribution, typeAt, typeTemplateAt, valueTemplateAt } from './lookup.js';

export interface ImportPlan {
  /** The imports of the library that are still needed, with their path today if it is known. */
  readonly kept: ReadonlyMap<Import, string | undefined>;
  /** The paths that mean the right thing as they are, through one of those. */
  readonly covered: ReadonlySet<Node>;
}

export function isTypePath(path: Node): boolean {
  // The parser reads the variant in the pattern `some::<int>(n)` as a type.
  const isVariant = path.parent?.is('generic_type') === true && path.parent.parent?.is('tuple_struct_pattern') === true;
  return path.is('type_identifier', 'scoped_type_identifier') && !isVariant;
}

/** An impl of a trait that is gone loses the trait's name. */
function isDropped(reference: Node, path: LibraryPath): boolean {
  const isImplemented = (reference.parent?.is('generic_type') ? reference.parent : reference).field === 'trait';
  return isInDistribution(path) && isImplemented;
}

/** Does the import matter even though no path starts with it? */
function isNeededUnnamed(entry: Import, path: LibraryPath, today: string | undefined, model: Model): boolean {
  if (today === undefined) return !isInDistribution(path);
  if (entry.declaration.find('visibility_modifier')) return true;
  const isOfOtherCrate = today.startsWith('::') && !/^::(?:std|compat)::/.test(today);
  return isOfOtherCrate && typeAt(path, entry.node, model)?.isTrait === true;
}

export function planImports(_: Crate, model: Model): ImportPlan {
  const { names } = model;
  const kept = new Map<Import, string | undefined>();
  const covered = new Set<Node>();
  const todaysPaths = new Map<Import, string | undefined>();
  for (const entry of names.imports) {
    const path = names.resolveImport(entry);
    if (path.kind !== 'library') continue;
    const today = entry.name === undefined ? undefined : importedPathAt(path, entry.node, model);
    // A variant now takes a type's name too, so this import would hide `String`.
    if (today?.endsWith('::Json::String')) continue;
    todaysPaths.set(entry, today);
    if (isNeededUnnamed(entry, path, today, model)) kept.set(entry, today);
  }
  for (const reference of todaysPaths.size > 0 ? names.references : []) {
    const path = names.resolve(reference);
    const importedBy = path.kind === 'library' ? path.importedBy : undefined;
    const declaration = importedBy?.enclosing('use_declaration');
    const entry =
      importedBy && declaration && names.importsOf(declaration).find(({ node }) => node.contains(importedBy));
    if (path.kind !== 'library' || !entry || !todaysPaths.has(entry)) continue;
    const today = todaysPaths.get(entry);
    const template = (isTypePath(reference) ? typeTemplateAt : valueTemplateAt)(path, reference, model);
    const keepsName = entry.name !== entry.segments.at(-1) || today?.endsWith(`::${entry.name}`);
    const isCovered =
      today?.startsWith('::') &&
      keepsName &&
      entry.module === names.moduleOf(reference) &&
      template === [today, ...pathNames(reference).slice(1)].join('::');
    if (isCovered) covered.add(reference);
    if (isCovered || (template === undefined && !isDropped(reference, path))) kept.set(entry, today);
  }
  return { kept, covered };
}
