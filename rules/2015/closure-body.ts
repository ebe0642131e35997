import { code, defineRule } from '../../src/rule-api/index.js';

export const closureBody = defineRule({
  id: 'closure-body',
  retiredIn: '1.0',
  summary: 'A closure that declares its result has a block for its body.',
  example: { before: '|n| -> u8 n + 1', after: '|n| -> u8 { n + 1 }' },
  visit: {
    closure_expression(node, edit) {
      const body = node.get('body');
      if (node.child('return_type') && !body.is('block')) edit.replace(body, code`{ ${body} }`);
    },
  },
});
