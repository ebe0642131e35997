import { defineRule } from '../../src/rule-api/index.js';

export const tailCall = defineRule({
  id: 'tail-call',
  retiredIn: '0.3',
  summary: '`be f(x)` was compiled as a plain return.',
  example: { before: 'be count(n - 1);', after: 'return count(n - 1);' },
  visit: { be_expression: (node, edit) => edit.replace(node.token('be'), 'return') },
});
