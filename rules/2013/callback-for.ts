import { argumentsOf, between, calledExpression, code, defineRule, spanning } from '../../src/rule-api/index.js';
import type { Context, Edit, Node } from '../../src/rule-api/index.js';
import { toCallbackCalls } from '../loops/callback-jumps.js';
import { assignsElements, indexedLoopHead } from '../loops/indexed-loop.js';
import { iterationOf, type Iteration } from '../loops/iteration.js';
import { enclosingFunction } from '../loops/jumps.js';
import { STOPPABLE } from '../loops/known-iterators.js';
import { bodyOf, loopHead } from '../loops/real-loop.js';

function knownIteration(loop: Node, context: Context): Iteration | undefined {
  const head = loop.get('function');
  if (loop.get('closure').is('block_closure')) return undefined;
  const isCall = head.is('call_expression');
  return iterationOf(isCall ? calledExpression(head) : head, isCall ? argumentsOf(head) : [], STOPPABLE, context);
}

/** A nested callback shares its `return` with the outer one, which rewrites both. In a real loop it waits a pass. */
function isNested(loop: Node): boolean {
  const outer = loop.enclosing(loop.type);
  return outer !== undefined && enclosingFunction(outer) === enclosingFunction(loop);
}

function toRealLoop(edit: Edit, loop: Node, iteration: Iteration, context: Context): void {
  const [closure, { vector }] = [loop.get('closure'), iteration];
  const body = bodyOf(closure);
  const isIndexed = vector !== undefined && assignsElements(vector, closure);
  const head = isIndexed ? indexedLoopHead(edit, closure, vector, context) : loopHead(closure, iteration, context);
  edit.replace(spanning(loop, between(loop.get('function'), body)), head);
  if (!body.is('block')) edit.replace(body, code`{ ${body} }`);
}

export const callbackFor = defineRule({
  id: 'callback-for',
  retiredIn: '0.8',
  summary:
    "`for f(a) |x| {..}` passed a closure. The library's iterators become real loops, and other functions get the closure.",
  example: {
    before: 'for uint::range(0, n) |i| { for primes() |p| { if p > i { break; } } }',
    after: 'for i in 0..n { primes(|p| { if p > i { return false; } true }); }',
  },
  caveat: 'A `return` in a body that stays a closure is carried out of it in a variable.',
  visit: {
    callback_for_expression(node, edit, context) {
      const iteration = knownIteration(node, context);
      if (iteration) {
        toRealLoop(edit, node, iteration, context);
      } else if (!isNested(node)) {
        const owner = enclosingFunction(node);
        const inner = node
          .get('closure')
          .descendants(node.type)
          .filter((loop) => enclosingFunction(loop) === owner);
        toCallbackCalls(
          edit,
          node,
          inner.filter((loop) => !knownIteration(loop, context)),
          context.model.names,
        );
      }
    },
  },
});
