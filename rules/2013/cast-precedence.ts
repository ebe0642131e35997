import { defineRule, isBetween, type Node, type Types, type Visitor } from '../../src/rule-api/index.js';
import { isWholeChain, keepOldGrouping, precedences } from '../operators/old-grouping.js';

const COMPARISONS = ['||', '&&', '== !=', '< <= > >='];
const AS_BELOW_ARITHMETIC = precedences(...COMPARISONS, 'as', '| ^', '&', '<< >>', '+ -', '* / %');
const AS_BELOW_PRODUCTS = precedences(...COMPARISONS, '|', '^', '&', '<< >>', '+ -', 'as', '* / %');

/** In `ratio * n as f64` the operands only agree after the cast. That was written for a compiler that grouped as today. */
function needsTodaysGrouping(operation: Node, types: Types): boolean {
  if (!operation.is('binary_expression')) return false;
  const [left, right] = [operation.get('left'), operation.get('right')];
  if (right.is('type_cast_expression') && operation.get('operator').is('+', '-', '*', '/', '%')) {
    const [outside, inside] = [types.typeOf(left), types.typeOf(right.get('value'))];
    const areTyped = !left.is('integer_literal') && !right.get('value').is('integer_literal');
    if (areTyped && outside.kind === 'primitive' && inside.kind === 'primitive' && outside.name !== inside.name) return true;
  }
  return needsTodaysGrouping(left, types) || needsTodaysGrouping(right, types);
}

const regroup: Visitor = (node, edit, { file: { release }, model }) => {
  if (release === '0.2' || !isWholeChain(node) || needsTodaysGrouping(node, model.types)) return;
  keepOldGrouping(edit, node, isBetween(release, '0.3', '0.7') ? AS_BELOW_PRODUCTS : AS_BELOW_ARITHMETIC);
};

export const castPrecedence = defineRule({
  id: 'cast-precedence',
  retiredIn: '0.8',
  once: true,
  summary: '`as` bound less tightly than `*` from 0.3 to 0.7, and than all arithmetic in 0.1.',
  example: { before: 'let area = w * h as f64;', after: 'let area = (w * h) as f64;' },
  visit: { binary_expression: regroup, type_cast_expression: regroup },
});
