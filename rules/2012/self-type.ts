import { defineRule } from '../../src/rule-api/index.js';

export const selfType = defineRule({
  id: 'self-type',
  retiredIn: '0.6',
  summary: 'The type `self` became `Self`.',
  example: { before: 'trait twin { fn twin(&self) -> self; }', after: 'trait twin { fn twin(&self) -> Self; }' },
  visit: {
    type_identifier(node, edit) {
      if (node.text === 'self' && !node.parent?.is('scoped_type_identifier')) edit.replace(node, 'Self');
    },
  },
});
