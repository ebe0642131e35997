import { defineRule, isInteger, type Visitor } from '../../src/rule-api/index.js';
import { noteDifference } from './differences.js';

const OVERFLOWING = ['+', '-', '*', '+=', '-=', '*='];

/** One place is enough, and finding it needs types. */
function progress(): { isNoted: boolean } {
  return { isNoted: false };
}

const noteArithmetic: Visitor = (node, _, context) => {
  const state = context.shared(progress);
  if (state.isNoted || !OVERFLOWING.includes(node.get('operator').text)) return;
  state.isNoted = isInteger(context.model.types.typeOf(node.get('left')));
  if (state.isNoted) noteDifference('overflow', node, context);
};

export const wrappingArithmetic = defineRule({
  id: 'wrapping-arithmetic',
  retiredIn: '1.0',
  once: true,
  summary: 'Notes, once for a crate, that integer overflow used to wrap and now panics in a debug build.',
  example: {
    before: 'let hash = hash * 33 + byte;',
    after: 'let hash = hash * 33 + byte; // build with overflow checks off',
  },
  visit: { binary_expression: noteArithmetic, compound_assignment_expr: noteArithmetic },
});
