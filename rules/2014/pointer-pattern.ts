import { defineRule } from '../../src/rule-api/index.js';
import { INDIRECT_PATTERN_VISITORS } from '../patterns/indirect-patterns.js';

export const pointerPattern = defineRule({
  id: 'pointer-pattern',
  retiredIn: '1.0',
  once: true,
  summary:
    'Patterns looked through `@`, `~` and `box`, into strings and vectors. The matched value or a guard does that now.',
  example: {
    before: 'match list { @Cons(n, @Nil) => n, _ => 0 }',
    after: 'match *list { Cons(n, ref inner) if let Nil = **inner => n, _ => 0 }',
  },
  caveat: 'An `if let` guard needs Rust 1.95.',
  visit: INDIRECT_PATTERN_VISITORS,
});
