import { defineRule } from '../../src/rule-api/index.js';

export const commentNesting = defineRule({
  id: 'comment-nesting',
  retiredIn: '0.9',
  once: true,
  summary: 'From 0.4 to 0.8 comments did not nest, so a `/*` inside one is broken up.',
  example: { before: '/* reads src/*.rs */', after: '/* reads src/ *.rs */' },
  visit: {
    block_comment(node, edit, context) {
      const { text } = node;
      const isUnbalanced = text.includes('/*', 2) && text.indexOf('*/', 2) === text.length - 2;
      if (isUnbalanced && !context.predates('0.4')) edit.replace(node, `/*${text.slice(2).replaceAll('/*', '/ *')}`);
    },
  },
});
