import { defineRule } from '../../src/rule-api/index.js';

export const ret = defineRule({
  id: 'ret',
  retiredIn: '0.4',
  summary: '`ret` became `return`.',
  example: { before: 'fn one() -> i32 { ret 1; }', after: 'fn one() -> i32 { return 1; }' },
  visit: { ret_expression: (node, edit) => edit.replace(node.token('ret'), 'return') },
});
