import type { Crate } from '../../crate/crate.js';
import type { Names } from './definitions.js';

export type { Item, ItemKind, LibraryPath, Module, Names, Namespace, Resolution } from './definitions.js';
export { pathSegments } from './paths.js';

export function namesOf(crate: Crate): Names {
  throw new Error(`names are not resolved yet in ${crate.root.path}`);
}
