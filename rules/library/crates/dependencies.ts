import type { Dependency } from '../../../src/rule-api/index.js';

/** Of each crate, the newest line that builds today and still has the shape of the old library. */
export const DEPENDENCIES: readonly Dependency[] = [
  { name: 'getopts', package: 'getopts', version: '0.2' },
  { name: 'libc', package: 'libc', version: '0.2' },
  { name: 'log', package: 'log', version: '0.3' },
  { name: 'num', package: 'num', version: '0.4' },
  { name: 'rand', package: 'rand', version: '0.3' },
  { name: 'regex', package: 'regex', version: '0.1' },
  { name: 'rustc_serialize', package: 'rustc-serialize', version: '0.3.25' },
  { name: 'term', package: 'term', version: '0.2' },
  { name: 'time', package: 'time', version: '0.1' },
  { name: 'typed_arena', package: 'typed-arena', version: '2' },
];
