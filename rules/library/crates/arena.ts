import type { LibraryTable } from '../../../src/rule-api/index.js';
import { ALWAYS, during, renamed } from '../rows.js';

const [TYPED, UNTYPED] = ['::typed_arena::Arena', 'compat::Arena'];

/** `typed-arena` is the old `TypedArena`. The arena for values of any type has no safe successor that frees them. */
export const arena: LibraryTable = {
  types: [
    { type: 'TypedArena<T>', releases: ALWAYS, clone: 'never', translation: [TYPED] },
    ...renamed(ALWAYS, 'arena::arena | arena::Arena', UNTYPED, `::${UNTYPED}`),
  ],
  functions: during(ALWAYS, {
    'TypedArena::new() -> TypedArena<T>': `${TYPED}::new`,
    'TypedArena::with_capacity(n: usize) -> TypedArena<T>': `${TYPED}::with_capacity`,
    [`arena::arena | arena::Arena | Arena::new | arena_with_size | Arena::new_with_size(..) -> ${UNTYPED}`]: [
      `::${UNTYPED}::default()`,
      'note: arena',
    ],
  }),
  methods: {
    'TypedArena<T>': during(ALWAYS, { 'alloc(&self, value: T) -> &T': '&*$self.alloc($value)' }),
  },
};
