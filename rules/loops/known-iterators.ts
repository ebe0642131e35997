/** An old function that calls a closure for each item, as today's iterator over the same items. */
export interface KnownIterator {
  /** `$0` is the receiver or first argument, `$1` the next, and so on. */
  readonly iterator: string;
  /** The closure took each element by value until 0.4, where the iterator gives references. */
  readonly lendsElements?: boolean;
  readonly isForwards?: boolean;
}

/** What the receiver is, or the module of the function: `v.each(f)` is also `vec::each(v, f)`. */
export type Family = 'vec' | 'str' | 'option' | 'integer' | 'map' | 'iter';

export type IteratorTable = Partial<Record<Family, Readonly<Record<string, KnownIterator>>>>;

const ELEMENTS = { iterator: '$0.iter()', lendsElements: true, isForwards: true };
const NUMBERED_ELEMENTS = { iterator: '$0.iter().enumerate()', lendsElements: true, isForwards: true };
const REVERSED = { iterator: '$0.iter().rev()', lendsElements: true };
const NUMBERED_REVERSED = { iterator: '$0.iter().enumerate().rev()', lendsElements: true };
const BYTES = { iterator: '$0.bytes()' };
const CHARS = { iterator: '$0.chars()' };
const RANGE = { iterator: '$0..$1' };
const COUNT = { iterator: '0..$0' };

/** Those that `for` could drive: they stop when the closure returns `false`. */
export const STOPPABLE: IteratorTable = {
  vec: {
    each: ELEMENTS,
    each_const: ELEMENTS,
    each_val: { iterator: '$0.iter().cloned()' },
    each_mut: { iterator: '$0.iter_mut()' },
    each2: { iterator: '$0.iter().zip($1.iter())' },
    eachi: NUMBERED_ELEMENTS,
    eachi_mut: { iterator: '$0.iter_mut().enumerate()' },
    rev_each: REVERSED,
    each_reverse: REVERSED,
    rev_eachi: NUMBERED_REVERSED,
    eachi_reverse: NUMBERED_REVERSED,
  },
  str: {
    each: BYTES,
    bytes_each: BYTES,
    eachi: { iterator: '$0.bytes().enumerate()' },
    each_reverse: { iterator: '$0.bytes().rev()' },
    each_char: CHARS,
    chars_each: CHARS,
    each_char_reverse: { iterator: '$0.chars().rev()' },
    each_chari: { iterator: '$0.chars().enumerate()' },
    each_word: { iterator: '$0.split_whitespace()' },
    words_each: { iterator: '$0.split_whitespace()' },
  },
  option: { each: ELEMENTS, each_mut: { iterator: '$0.iter_mut()' } },
  integer: { range: RANGE, iterate: RANGE, times: COUNT, timesi: COUNT },
  map: { each_key: { iterator: '$0.keys()' }, each_value: { iterator: '$0.values()' } },
  iter: { repeat: COUNT, advance: { iterator: '$0' } },
};

/** Those whose closure returns nothing. `range` and `repeat` were such until 0.3, and `times` from 0.8. */
export const UNSTOPPABLE: IteratorTable = {
  vec: { iter: ELEMENTS, iteri: NUMBERED_ELEMENTS, riter: REVERSED, riteri: NUMBERED_REVERSED },
  str: { bytes_iter: BYTES, chars_iter: CHARS, iter_chars: CHARS },
  integer: { range: RANGE, times: COUNT },
  iter: { repeat: COUNT },
};
