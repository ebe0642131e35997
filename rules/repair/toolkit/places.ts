import { code, isDereference, type Code, type Mark, type Node, type RepairEdit } from '../../../src/rule-api/index.js';

const PATTERN_HOLDERS = ['match_pattern', 'field_pattern', 'closure_parameters'];

export function isPattern(node: Node): boolean {
  const { parent } = node;
  if (node.field === 'condition' || !parent) return false;
  return (
    node.field === 'pattern' ||
    node.type.endsWith('_pattern') ||
    parent.is(...PATTERN_HOLDERS) ||
    parent.type.endsWith('_pattern')
  );
}

/** The expression that a pattern is matched against. */
export function scrutineeOf(pattern: Node): Node | undefined {
  return pattern
    .enclosing(
      'match_expression',
      'let_declaration',
      'let_condition',
      'parameter',
      'closure_parameters',
      'for_expression',
    )
    ?.children.find((child) => child.field === 'value' && !child.parent?.is('for_expression'));
}

/** The expression that a mark covers, if it covers exactly one. */
export function expressionAt({ node, start, end, macro }: Mark): Node | undefined {
  const isExact = node.start === start && node.end === end && (macro === undefined || node.is('macro_invocation'));
  if (!isExact || isPattern(node) || /(?:_type|type_identifier|_item|field_identifier|parameter)$/.test(node.type))
    return undefined;
  return node.is('expression_statement') ? node.children.find((child) => child.end === end && child.isNamed) : node;
}

/** Replaces an expression, which may be the `a` of `S { a }`. */
export function replaceExpression(expression: Node, replacement: Code, edit: RepairEdit): void {
  const isShorthand = expression.parent?.is('shorthand_field_initializer') ?? false;
  edit.replace(expression, isShorthand ? code`${expression.text}: ${replacement}` : replacement);
}

/** The call of which this is the method's name. */
export function methodCallAt(name: Node): Node | undefined {
  const access = name.field === 'field' ? name.parent : undefined;
  const callee = access?.parent?.is('generic_function') ? access.parent : access;
  return callee?.field === 'function' ? callee.parent : undefined;
}

export function receiverOf(call: Node): Node | undefined {
  const callee = call.child('function');
  const access = callee?.is('generic_function') ? callee.child('function') : callee;
  return access?.is('field_expression') ? access.get('value') : undefined;
}

export function methodNameOf(call: Node): Node | undefined {
  return receiverOf(call)?.parent?.child('field');
}

/** The closure that a mark covers. rustc marks only its parameters. */
export function closureAt({ node, start }: Mark): Node | undefined {
  const closure = node.is('closure_expression') ? node : node.enclosing('closure_expression');
  return closure?.start === start ? closure : undefined;
}

/** Is the place, or a part of it, assigned to or mutably borrowed where it stands? */
export function isWritten(place: Node): boolean {
  const { parent } = place;
  if (!parent) return false;
  if (parent.is('assignment_expression', 'compound_assignment_expr')) return place.field === 'left';
  if (parent.is('reference_expression')) return parent.find('mutable_specifier') !== undefined;
  const isBase = parent.is('field_expression', 'index_expression') && place.field === 'value';
  return (isBase || parent.is('parenthesized_expression') || isDereference(parent)) && isWritten(parent);
}
