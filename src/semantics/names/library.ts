import type { LibraryTarget } from './definitions.js';

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const BASE_CRATES = words('core std extra');

/** Crates that only grouped modules of the distribution, and whose name is no part of a library path. */
const GROUPING_CRATES = words('collections sync serialize alloc unicode rustrt native green');

/** The modules of the early `core`, which every module saw without an import. */
const CORE_MODULES = words(`
  at_vec bool box cast char clone cmath cmp comm ctypes dlist dvec either f32 f64 float from_str future hash i16 i32
  i64 i8 int io iter libc logging managed math num oldcomm ops option os path pipes ptr rand result run str sys task
  to_bytes to_str tuple u16 u32 u64 u8 uint vec`);

const PRIMITIVES = words('bool char str int uint float isize usize i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64');

/** Variants without fields that the library spelled in lower case. */
const LOWER_CASE_VARIANTS = words(`
  none option::none list::nil json::null task::success task::failure io::append io::create io::truncate io::no_flag
  io::seek_set io::seek_end io::seek_cur`);

export function libraryTarget(name: string, how: { isLinked: boolean; mayBeCrate: boolean }): LibraryTarget {
  const isGrouping = (how.mayBeCrate && BASE_CRATES.has(name)) || (how.isLinked && GROUPING_CRATES.has(name));
  if (isGrouping) return { kind: 'library', segments: [], crate: name };
  return { kind: 'library', segments: [name], crate: how.isLinked || name === 'compat' ? name : undefined };
}

export function isCoreModule(name: string): boolean {
  return CORE_MODULES.has(name);
}

export function isPrimitive(name: string): boolean {
  return PRIMITIVES.has(name);
}

export function isLowerCaseVariant(path: string): boolean {
  return LOWER_CASE_VARIANTS.has(path);
}
