import type { LibraryTable } from '../../../src/rule-api/index.js';
import { commonTraits } from './common-traits.js';
import { io } from './io.js';
import { iterators } from './iterators.js';
import { maps } from './maps.js';
import { numbers } from './numbers.js';
import { options } from './options.js';
import { pointers } from './pointers.js';
import { strings } from './strings.js';
import { threads } from './threads.js';
import { vectors } from './vectors.js';

/** The signatures of today's standard library, as far as inference needs them. */
export const todaysTables: readonly LibraryTable[] = [
  vectors,
  strings,
  options,
  iterators,
  maps,
  pointers,
  numbers,
  threads,
  io,
  commonTraits,
];
