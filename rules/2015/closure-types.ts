import { defineRule } from '../../src/rule-api/index.js';
import { respellStackClosure } from '../closures/position.js';
import { closureTrait } from '../closures/signature.js';

const TRAITS_BY_KIND: Readonly<Record<string, string>> = { '&:': 'Fn', '&mut:': 'FnMut', ':': 'FnOnce' };

export const closureTypes = defineRule({
  id: 'closure-types',
  retiredIn: '1.0-alpha',
  summary:
    '`|A| -> B` became `FnMut(A) -> B`: `impl` in a parameter, boxed in a field, `&mut dyn` where a generic cannot be.',
  example: {
    before: 'fn twice(step: |i32| -> i32) -> i32 { step(1) + step(2) }',
    after: 'fn twice(mut step: impl FnMut(i32) -> i32) -> i32 { step(1) + step(2) }',
  },
  caveat: 'Recursive functions, functions used as values and methods of object traits take `&mut dyn FnMut`.',
  changesInterface: true,
  visit: {
    closure_type(node, edit, context) {
      const kind = node.get('parameters').find('closure_kind');
      const trait = kind && TRAITS_BY_KIND[kind.text.replaceAll(' ', '')];
      if (!trait) respellStackClosure(edit, node, context);
      else edit.replace(node, [node.parent?.is('trait_bounds') ? '' : 'dyn ', closureTrait(node, trait)]);
    },
  },
});
