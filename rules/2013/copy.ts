import { between, code, defineRule, spanning, withoutParentheses, type Node } from '../../src/rule-api/index.js';

function isCopyBound(bound: Node, includesCapital: boolean): boolean {
  return bound.is('type_identifier') && (bound.text === 'copy' || (includesCapital && bound.text === 'Copy'));
}

export const copy = defineRule({
  id: 'copy',
  retiredIn: '0.8',
  summary: '`copy e` became `e.clone()`. The bounds `copy` and `Copy` allowed it, so they became `Clone`.',
  example: {
    before: 'fn same<T: Copy>(x: &T) -> T { copy *x }',
    after: 'fn same<T: Clone>(x: &T) -> T { (*x).clone() }',
  },
  visit: {
    copy_expression(node, edit) {
      const whole = node.parent?.is('parenthesized_expression') && node.parent.field ? node.parent : node;
      edit.replace(whole, code`${withoutParentheses(node.get('value'))}.clone()`);
    },
    trait_bounds(node, edit, context) {
      const bounds = node.namedChildren;
      const bound = bounds.find((each) => isCopyBound(each, context.predates('0.8')));
      if (!bound || !context.predates('1.0') || context.model.names.itemAt(bound)) return;
      if (!bounds.some((each) => each.text === 'Clone')) return edit.replace(bound, 'Clone');
      const [previous, next] = [bounds[bounds.indexOf(bound) - 1], bounds[bounds.indexOf(bound) + 1]];
      if (next) edit.remove(spanning(bound, between(bound, next)));
      else if (previous) edit.remove(spanning(between(previous, bound), bound));
    },
  },
});
