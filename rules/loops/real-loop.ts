import { code, joined, type Code, type Context, type Node } from '../../src/rule-api/index.js';
import { itemPattern } from './item-pattern.js';
import type { Iteration } from './iteration.js';

/** A closure parameter without its type and its argument mode. `&&x` was a mode until 0.7, and `&x` until 0.5. */
function patternOf(parameter: Node, context: Context): Node {
  const pattern = parameter.is('parameter') ? parameter.get('pattern') : parameter;
  const inner = pattern.is('reference_pattern') ? pattern.children.at(-1) : undefined;
  if (inner?.is('reference_pattern') && context.predates('0.7')) return inner.children.at(-1) ?? inner;
  return inner && context.predates('0.5') ? inner : pattern;
}

export function patternsOf(closure: Node, context: Context): Node[] {
  const parameters = closure.child('parameters')?.children.filter((child) => child.isNamed || child.is('_')) ?? [];
  return parameters.map((parameter) => patternOf(parameter, context));
}

export function bodyOf(closure: Node): Node {
  return closure.child('body') ?? closure;
}

/** The `for x in iterator ` that does what calling the closure on each item did. */
export function loopHead(closure: Node, { iterator, lentElement }: Iteration, context: Context): Code {
  const patterns = patternsOf(closure, context).map((pattern, index, all) =>
    itemPattern(pattern, index === all.length - 1 ? lentElement : undefined),
  );
  return code`for ${patterns.length > 1 ? code`(${joined(patterns)})` : (patterns[0] ?? '_')} in ${iterator} `;
}
