import type { Node } from '../../syntax/node.js';
import { isBefore, type Release } from '../../syntax/release.js';
import { hasModuleAttribute, visibilityOf } from './declarations.js';
import type { Import, Item, Module } from './definitions.js';
import { readImports } from './imports.js';

/** Which names of a module others could use: those marked `pub`, or early on those in `export` lists, or all. */
export class ExportList {
  readonly entries: readonly Import[];
  /** Items were public unless the module had an `export` list. */
  readonly isPublicByDefault: boolean;
  /** To 0.5 a glob took private items and imports too, unless the module had an `export` list. */
  readonly isOpenToGlobs: boolean;
  /** To 0.8 an impl made its type visible to globs, `pub` or not. */
  readonly offersAllTypes: boolean;
  private readonly names: ReadonlySet<string | undefined>;

  constructor(module: Module, release: Release) {
    const lists = module.bodies.flatMap((body) => body.children.filter((node) => node.is('export_declaration')));
    this.entries = lists.flatMap((list) => readImports(list, module));
    this.names = new Set(this.entries.flatMap((entry) => entry.segments));
    const isLegacy =
      isBefore(release, '0.4') || (isBefore(release, '0.6') && hasModuleAttribute(module, 'legacy_exports'));
    this.isPublicByDefault = isLegacy && lists.length === 0;
    this.isOpenToGlobs = isBefore(release, '0.6') && lists.length === 0;
    this.offersAllTypes = isBefore(release, '0.9') && lists.length === 0;
  }

  hasItem(item: Item): boolean {
    if (item.owner)
      return visibilityOf(item.node) !== 'priv' && (this.names.has(item.name) || this.hasItem(item.owner));
    return this.has(item.node, item.name);
  }

  hasImport(entry: Import, name: string): boolean {
    return this.has(entry.declaration, name) || this.isOpenToGlobs;
  }

  private has(declaration: Node, name: string): boolean {
    const visibility = visibilityOf(declaration);
    return visibility === 'pub' || this.names.has(name) || (this.isPublicByDefault && visibility !== 'priv');
  }
}
