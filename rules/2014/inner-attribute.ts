import { defineRule } from '../../src/rule-api/index.js';

export const innerAttribute = defineRule({
  id: 'inner-attribute',
  retiredIn: '0.11',
  summary: 'An attribute followed by `;` applied to the enclosing item. That is now written `#![..]`.',
  example: { before: '#[allow(dead_code)];', after: '#![allow(dead_code)]' },
  visit: {
    inner_attribute_item(node, edit) {
      const semicolon = node.find(';');
      if (!semicolon) return;
      edit.replace(node.token('#'), '#!');
      edit.remove(semicolon);
    },
  },
});
