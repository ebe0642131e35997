import type { Node } from '../../src/rule-api/index.js';

const FUNCTIONS = [
  'function_item',
  'constructor',
  'destructor',
  'resource_item',
  'fn_closure_expression',
  'proc_expression',
];
const CLOSURES = ['closure_expression', 'block_closure'];
export const LOOPS = ['for_expression', 'while_expression', 'loop_expression', 'do_while_expression'];

function isLoopCallback(node: Node): boolean {
  return node.field === 'closure' && node.parent?.is('callback_for_expression') === true;
}

function isFunction(node: Node): boolean {
  return node.is(...FUNCTIONS) || ((node.is(...CLOSURES) || node.field === 'closure') && !isLoopCallback(node));
}

function isLoopBody(node: Node): boolean {
  return isLoopCallback(node) || (node.field === 'body' && node.parent?.is(...LOOPS) === true);
}

function jumpsIn(body: Node, types: readonly string[], isBarrier: (node: Node) => boolean): Node[] {
  const jumps: Node[] = [];
  body.walk((node) => {
    if (node.is(...types)) jumps.push(node);
    return node === body || !isBarrier(node);
  });
  return jumps;
}

/** The function or closure that a `return` at this place leaves. The block of a callback `for` is neither. */
export function enclosingFunction(place: Node): Node | undefined {
  let ancestor = place.parent;
  while (ancestor && !isFunction(ancestor)) ancestor = ancestor.parent;
  return ancestor;
}

/** The `return`s in a body, less those of the functions and closures inside it. */
export function returnsIn(body: Node): Node[] {
  return jumpsIn(body, ['return_expression', 'ret_expression'], isFunction);
}

/** The `break`s and `continue`s without a label that steer the loop with this body. */
export function loopJumpsIn(body: Node): Node[] {
  const isBarrier = (node: Node): boolean => isFunction(node) || isLoopBody(node);
  return jumpsIn(body, ['break_expression', 'continue_expression'], isBarrier).filter(
    (jump) => jump.namedChildren.length === 0,
  );
}
