import { defineRule } from '../../src/rule-api/index.js';

export const continueKeyword = defineRule({
  id: 'continue',
  retiredIn: '0.9',
  summary: '`cont`, `again` and a bare `loop` became `continue`.',
  example: { before: 'if n == 0 { cont; }', after: 'if n == 0 { continue; }' },
  visit: {
    continue_expression(node, edit) {
      const keyword = node.find('cont', 'again', 'loop');
      if (keyword) edit.replace(keyword, 'continue');
    },
  },
});
