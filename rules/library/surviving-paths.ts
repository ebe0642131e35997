/** The items that kept their place in `std`, by module. Those with a row in the tables need not be here. */
const SURVIVING: Readonly<Record<string, string>> = {
  any: 'Any TypeId',
  borrow: 'Cow ToOwned',
  cell: 'Cell RefCell Ref RefMut UnsafeCell',
  char: '',
  cmp: 'min max Ordering PartialEq PartialOrd Eq Ord',
  collections: '',
  error: 'Error',
  f32: 'consts RADIX MANTISSA_DIGITS DIGITS MAX_EXP MIN_EXP',
  f64: 'consts RADIX MANTISSA_DIGITS DIGITS MAX_EXP MIN_EXP',
  ffi: 'CString',
  fmt: 'Result Error Formatter Arguments Display Debug Binary Octal LowerHex UpperHex LowerExp UpperExp Pointer format',
  hash: 'Hash Hasher',
  iter: `Iterator DoubleEndedIterator ExactSizeIterator FromIterator Extend Chain Cloned Cycle Enumerate Fuse Rev Skip Take
    Zip`,
  marker: 'Copy Send Sized Sync',
  mem: 'swap replace drop',
  ops: `Add Sub Mul Div Rem Neg Not BitAnd BitOr BitXor Shl Shr Index IndexMut Deref DerefMut Drop Fn FnMut FnOnce Range
    RangeFrom RangeTo`,
  option: 'IntoIter',
  ptr: 'write',
  rc: 'Rc Weak',
  slice: 'Iter IterMut',
  str: 'from_utf8 from_utf8_unchecked',
  string: 'ToString',
  sync: '',
  thread: 'Builder',
  vec: 'IntoIter',
  mpsc: 'TryRecvError TrySendError RecvError SendError',
};

/** Names that need no path, and that no row describes. */
const PRELUDE = new Set(
  `Some None Ok Err Option Result Vec String Box Clone Copy Send Sync Sized Drop Default PartialEq
  PartialOrd Eq Ord Fn FnMut FnOnce Iterator DoubleEndedIterator ExactSizeIterator IntoIterator Extend ToString AsRef
  drop`.split(/\s+/),
);

const PRELUDE_MODULES = new Set(['iterator', 'kinds', 'prelude']);

/** Where an item or module of the old library is today, if it is still there. */
export function survivingPath(segments: readonly string[]): string | undefined {
  const [first = '', second] = segments[0] === 'sync' && segments[1] === 'mpsc' ? segments.slice(1) : segments;
  const last = segments.at(-1) ?? '';
  const isListed = (module: string, name: string | undefined): boolean =>
    Object.hasOwn(SURVIVING, module) &&
    (name === undefined || (SURVIVING[module]?.split(/\s+/).includes(name) ?? false));
  if (
    PRELUDE.has(last) &&
    first !== 'fmt' &&
    (segments.length === 1 || PRELUDE_MODULES.has(first) || isListed(first, second))
  )
    return last;
  if (!isListed(first, second)) return undefined;
  return `::std::${first === 'mpsc' && segments[0] !== 'sync' ? 'sync::' : ''}${segments.join('::')}`;
}
