import { defineRule } from '../../src/rule-api/index.js';

export const mutable = defineRule({
  id: 'mutable',
  retiredIn: '0.3',
  summary: '`mutable` became `mut`.',
  example: { before: 'fn fill(out: *mutable u8) {}', after: 'fn fill(out: *mut u8) {}' },
  visit: {
    mutable_specifier(node, edit) {
      if (node.text === 'mutable') edit.replace(node, 'mut');
    },
  },
});
