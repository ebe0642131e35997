import type { Node } from '../syntax/node.js';

export function argumentsOf(call: Node): Node[] {
  return call.get('arguments').namedChildren.filter((child) => !child.is('attribute_item'));
}

/** What a call calls, without its `::<..>`. */
export function calledExpression(call: Node): Node {
  const callee = call.get('function');
  return callee.is('generic_function') ? callee.get('function') : callee;
}

/** The variable that a place such as `*a.b[i]` starts from. Undefined for any other expression. */
export function rootOfPlace(expression: Node): Node | undefined {
  if (expression.is('identifier', 'self')) return expression;
  const isProjection =
    expression.is('field_expression', 'index_expression', 'parenthesized_expression') ||
    (expression.is('unary_expression') && expression.find('*') !== undefined);
  const [base] = isProjection ? expression.namedChildren : [];
  return base && rootOfPlace(base);
}

/** Can the expression be evaluated twice, or not at all, without anyone noticing? */
export function isRepeatable(expression: Node): boolean {
  return expression.descendants(...EFFECTS).length === 0;
}

const EFFECTS = ['call_expression', 'macro_invocation', 'assignment_expression', 'compound_assignment_expr', 'block'];
