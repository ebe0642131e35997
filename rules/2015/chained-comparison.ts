import { defineRule } from '../../src/rule-api/index.js';
import { isWholeChain, keepOldGrouping, precedences } from '../operators/old-grouping.js';

const ORDERING_ABOVE_EQUALITY = precedences(
  '||',
  '&&',
  '== !=',
  '< <= > >=',
  '|',
  '^',
  '&',
  '<< >>',
  '+ -',
  '* / %',
  'as',
);

export const chainedComparison = defineRule({
  id: 'chained-comparison',
  retiredIn: '1.0',
  once: true,
  summary: 'Comparisons no longer chain, and a cast before `<` needs parentheses.',
  example: { before: 'a < b == n as u8 < c', after: '(a < b) == ((n as u8) < c)' },
  visit: {
    binary_expression(node, edit) {
      if (isWholeChain(node)) keepOldGrouping(edit, node, ORDERING_ABOVE_EQUALITY);
    },
  },
});
