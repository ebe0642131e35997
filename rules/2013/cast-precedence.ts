import { defineRule, isBetween, type Visitor } from '../../src/rule-api/index.js';
import { keepOldGrouping, precedences } from '../operators/old-grouping.js';

const COMPARISONS = ['||', '&&', '== !=', '< <= > >='];
const AS_BELOW_ARITHMETIC = precedences(...COMPARISONS, 'as', '| ^', '&', '<< >>', '+ -', '* / %');
const AS_BELOW_PRODUCTS = precedences(...COMPARISONS, '|', '^', '&', '<< >>', '+ -', 'as', '* / %');

const regroup: Visitor = (node, edit, { file: { release } }) => {
  if (release !== '0.2') keepOldGrouping(edit, node, isBetween(release, '0.3', '0.7') ? AS_BELOW_PRODUCTS : AS_BELOW_ARITHMETIC);
};

export const castPrecedence = defineRule({
  id: 'cast-precedence',
  retiredIn: '0.8',
  once: true,
  summary: '`as` bound less tightly than `*` from 0.3 to 0.7, and than all arithmetic in 0.1.',
  example: { before: 'let area = w * h as f64;', after: 'let area = (w * h) as f64;' },
  visit: { binary_expression: regroup, type_cast_expression: regroup },
});
