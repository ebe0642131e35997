import { between, defineRule } from '../../src/rule-api/index.js';

export const arrayRepeat = defineRule({
  id: 'array-repeat',
  retiredIn: '1.0-alpha',
  summary: '`[x, ..n]` became `[x; n]`. Today the old form is an array of `x` and a range.',
  example: { before: 'let zeros = [0u8, ..16];', after: 'let zeros = [0u8; 16];' },
  visit: {
    array_expression(node, edit, context) {
      const [comma, length] = [node.find(','), node.child('length')];
      if (comma && length && context.predates('1.0'))
        edit.replace(between(comma.previousSibling ?? comma, length), '; ');
    },
  },
});
