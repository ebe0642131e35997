import { defineRule } from '../../src/rule-api/index.js';

export const mutableReferencePattern = defineRule({
  id: 'mutable-reference-pattern',
  retiredIn: '1.0',
  once: true,
  summary: 'The pattern `&x` matched a `&mut T` too. Today that takes `&mut x`.',
  example: {
    before: 'fn get(cell: &mut u8) -> u8 { let &n = cell; n }',
    after: 'fn get(cell: &mut u8) -> u8 { let &mut n = cell; n }',
  },
  visit: {
    reference_pattern(node, edit, context) {
      if (
        node.find('mutable_specifier') ||
        (context.predates('0.7') && node.enclosing('parameters', 'closure_parameters'))
      )
        return;
      const matched = context.model.types.typeOf(node);
      if (matched.kind === 'reference' && matched.isMutable) edit.after(node.token('&'), 'mut ');
    },
  },
});
