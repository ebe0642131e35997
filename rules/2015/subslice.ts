import { code, defineRule } from '../../src/rule-api/index.js';

export const subslice = defineRule({
  id: 'subslice',
  retiredIn: '1.0',
  summary: 'The rest of a slice pattern is `rest @ ..`.',
  example: { before: '[first, ..rest]', after: '[first, ref rest @ ..]' },
  visit: {
    subslice_pattern(node, edit) {
      const rest = node.child('pattern');
      if (!rest || rest.is('_')) edit.replace(node, '..');
      else edit.replace(node, code`${rest.is('identifier') ? 'ref ' : ''}${rest} @ ..`);
    },
  },
});
