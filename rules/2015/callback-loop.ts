import {
  argumentsOf,
  calledExpression,
  code,
  defineRule,
  isUnit,
  statementOf,
  tailOf,
} from '../../src/rule-api/index.js';
import type { Context, Node } from '../../src/rule-api/index.js';
import { iterationOf } from '../loops/iteration.js';
import { returnsIn } from '../loops/jumps.js';
import { UNSTOPPABLE } from '../loops/known-iterators.js';
import { bodyOf, loopHead } from '../loops/real-loop.js';

/** From 0.3 to 0.7 the closure of `range`, `repeat` and `times` said whether to go on. */
function isStoppable(callee: Node, body: Node, context: Context): boolean {
  const result = body.is('block') ? tailOf(body) : body;
  if (!result || isUnit(context.model.types.typeOf(result))) return false;
  const name = (callee.child('field') ?? callee.child('name') ?? callee).text;
  return !context.predates('0.3') && context.predates('0.8') && ['range', 'repeat', 'times'].includes(name);
}

export const callbackLoop = defineRule({
  id: 'callback-loop',
  retiredIn: '0.10',
  once: true,
  summary: 'Library functions that called a closure for each item, such as `vec::iter` and `times`, become loops.',
  example: { before: 'n.times(|| { tick(); });', after: 'for _ in 0..n { tick(); }' },
  visit: {
    call_expression(node, edit, context) {
      const [statement, given] = [statementOf(node), argumentsOf(node)];
      const closure = given.pop();
      if (!statement || !closure?.is('closure_expression') || closure.find('move')) return;
      const [callee, body] = [calledExpression(node), bodyOf(closure)];
      if (isStoppable(callee, body, context) || returnsIn(body).length > 0) return;
      const iteration = iterationOf(callee, given, UNSTOPPABLE, context);
      if (iteration)
        edit.replace(statement, [loopHead(closure, iteration, context), body.is('block') ? body : code`{ ${body}; }`]);
    },
  },
});
