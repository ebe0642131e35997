import type { PathStep } from '../../../src/rule-api/index.js';
import { isValue } from '../names/targets.js';

/**
 * Modules whose types read best with the module's name (`fmt::Result`), or whose traits would change
 * what a method call means if they were in scope.
 */
const KEPT_AS_PREFIX = new Set(['fmt', 'ops', 'io', 'borrow', 'thread', 'error', 'convert', 'slice', 'vec']);

const PRELUDE = new Set(
  `
  vec::Vec string::String string::ToString boxed::Box option::Option result::Result clone::Clone default::Default
  cmp::PartialEq cmp::Eq cmp::PartialOrd cmp::Ord iter::Iterator iter::IntoIterator iter::Extend
  iter::DoubleEndedIterator iter::ExactSizeIterator ops::Drop ops::Fn ops::FnMut ops::FnOnce marker::Copy marker::Send
  marker::Sync marker::Sized mem::drop convert::From convert::Into convert::AsRef borrow::ToOwned`
    .trim()
    .split(/\s+/),
);

const PRELUDE_NAMES = new Set([...PRELUDE].map((path) => path.split('::')[1]));
const NUMBER_TYPE = /^(?:[iu](?:8|16|32|64|size)|f32|f64)$/;
const CONSTANT_NAME = /^[A-Z_]+$/;
const TYPE_NAME = /^(?:[A-Z][A-Z0-9]*[a-z]|c_)/;

/** The position of a name that needs no import: one from the prelude, or the `u8` of `std::u8::MAX`. */
export function ambientSegment([crate, module = '', name = '']: readonly string[]): number | undefined {
  if (crate !== 'std') return undefined;
  if (PRELUDE.has(`${module}::${name}`)) return 2;
  return NUMBER_TYPE.test(module) && CONSTANT_NAME.test(name) ? 1 : undefined;
}

/** The position of the name that custom imports: a type itself, but the module of a function. */
export function customarySegment(segments: readonly string[], steps: readonly PathStep[]): number {
  const item = steps.find(({ target }) => target.kind === 'item');
  if (item) return Math.max(0, steps.indexOf(item) - Number(isValue(item)));
  const type = segments.findIndex((name) => TYPE_NAME.test(name));
  if (type === -1) return segments.length - 2;
  const isPrefixed = segments[0] === 'std' && KEPT_AS_PREFIX.has(segments[type - 1] ?? '');
  return isPrefixed || PRELUDE_NAMES.has(segments[type]) ? type - 1 : type;
}
