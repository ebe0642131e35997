import { defineRule, withSpaceAfter } from '../../src/rule-api/index.js';

export const rawPointer = defineRule({
  id: 'raw-pointer',
  retiredIn: '0.12',
  summary: '`*T` became `*const T`.',
  example: { before: 'fn peek(p: *u8) {}', after: 'fn peek(p: *const u8) {}' },
  visit: {
    pointer_type(node, edit) {
      if (!node.find('const', 'mutable_specifier')) edit.replace(withSpaceAfter(node.token('*')), '*const ');
    },
  },
});
