import { defineRule, type Node, type Types, type Visitor } from '../../src/rule-api/index.js';
import { isWholeChain, keepOldGrouping, precedences } from '../operators/old-grouping.js';

const COMPARISONS = ['||', '&&', '== !=', '< <= > >='];
const AS_BELOW_ARITHMETIC = precedences(...COMPARISONS, 'as', '| ^', '&', '<< >>', '+ -', '* / %');
const AS_BELOW_PRODUCTS = precedences(...COMPARISONS, '|', '^', '&', '<< >>', '+ -', 'as', '* / %');

type Grouping = 'old' | 'today';

/** The one grouping of `a * b as T` that is well typed, where the types tell. They outweigh the file's date. */
function typedGrouping(operation: Node, types: Types): Grouping | undefined {
  if (!operation.is('binary_expression')) return undefined;
  const [left, right] = [operation.get('left'), operation.get('right')];
  if (right.is('type_cast_expression') && operation.get('operator').is('+', '-', '*', '/', '%')) {
    const [outside, inside, target] = [left, right.get('value'), right].map((operand) => {
      const type = types.typeOf(operand);
      return type.kind === 'primitive' && !operand.is('integer_literal') ? type.name : undefined;
    });
    if (outside && inside && outside !== inside) return 'today';
    if (outside && inside && target && outside !== target) return 'old';
  }
  return typedGrouping(left, types) ?? typedGrouping(right, types);
}

const regroup: Visitor = (node, edit, context) => {
  if (!isWholeChain(node)) return;
  const byDate = context.file.release === '0.2' || !context.predates('0.8') ? 'today' : 'old';
  if ((typedGrouping(node, context.model.types) ?? byDate) === 'today') return;
  keepOldGrouping(edit, node, context.predates('0.3') ? AS_BELOW_ARITHMETIC : AS_BELOW_PRODUCTS);
};

export const castPrecedence = defineRule({
  id: 'cast-precedence',
  retiredIn: '0.9',
  once: true,
  summary: '`as` bound less tightly than `*` from 0.3 to 0.7, and than all arithmetic in 0.1.',
  example: { before: 'let area = w * h as f64;', after: 'let area = (w * h) as f64;' },
  visit: { binary_expression: regroup, type_cast_expression: regroup },
});
