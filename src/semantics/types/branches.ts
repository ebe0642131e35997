import type { Node } from '../../syntax/node.js';
import { coerce, isPlace, withoutCell } from './coercion.js';
import { BODY_OWNERS, check, infer } from './expressions.js';
import type { Inference } from './inference.js';
import { inferLocalMacro } from './macros.js';
import { bindPattern } from './patterns.js';
import { iteratedItemOf } from './traits.js';
import { BOOL, NEVER, UNIT, UNKNOWN, type Type } from './type.js';
import { freshVariable, known, taint, unify } from './unify.js';

const BRANCHING = new Set([
  'block',
  'unsafe_block',
  'unchecked_block',
  'if_expression',
  'else_clause',
  'match_expression',
  'ternary_expression',
]);

/** Takes each expression that can give a branching expression its value. */
type Outcome = (leaf: Node, type: Type) => void;

/** A walk over the branches of one expression. */
interface Walk {
  readonly inference: Inference;
  readonly hint: Type | undefined;
  /** The type of the whole, and of each branching part of it. */
  readonly result: Type;
  readonly outcome: Outcome;
}

/** Does the expression take its value from expressions inside it? */
export function isBranching(node: Node): boolean {
  return BRANCHING.has(node.type);
}

export function joinBranches(inference: Inference, node: Node, hint: Type | undefined): Type {
  const result = freshVariable();
  const outcome: Outcome = (leaf, type) => coerce(inference, leaf, type, result);
  return walk({ inference, hint, result, outcome }, node) ? result : NEVER;
}

export function checkBranches(inference: Inference, node: Node, expected: Type): void {
  inference.expectations.set(node, expected);
  if (known(expected).kind !== 'reference') {
    walk(
      { inference, hint: expected, result: expected, outcome: (leaf, type) => coerce(inference, leaf, type, expected) },
      node,
    );
    return;
  }
  // A branch cannot lend what it owns, so then the whole is borrowed instead.
  const result = freshVariable();
  const leaves: [Node, Type][] = [];
  walk({ inference, hint: expected, result, outcome: (leaf, type) => leaves.push([leaf, type]) }, node);
  const isOwned = leaves.some(([leaf, type]) => !isLendable(inference, leaf, known(type), node));
  if (!isOwned) result.value = expected;
  for (const [leaf, type] of leaves) coerce(inference, leaf, type, result);
  if (isOwned) coerce(inference, node, result, expected);
}

function isLendable(inference: Inference, leaf: Node, type: Type, whole: Node): boolean {
  if (type.kind === 'reference' || type.kind === 'never' || type.kind === 'unknown') return true;
  const binding = leaf.is('identifier') ? inference.declarations.names.bindingOf(leaf) : undefined;
  return isPlace(leaf) && !(binding && whole.contains(binding));
}

/** Returns whether the expression can finish. */
function walk(state: Walk, node: Node | undefined): boolean {
  if (!node) return true;
  const { inference } = state;
  if (!isBranching(node)) {
    const type = infer(inference, node, state.hint);
    state.outcome(node, type);
    return known(type).kind !== 'never';
  }
  const finishes = walkParts(state, node);
  inference.types.set(node, finishes ? state.result : NEVER);
  return finishes;
}

function walkParts(state: Walk, node: Node): boolean {
  const { inference } = state;
  switch (node.type) {
    case 'block':
      return walkStatements(state, node);
    case 'if_expression':
    case 'ternary_expression': {
      check(inference, node.child('condition'), BOOL);
      const alternative = node.child('alternative');
      if (alternative)
        return [node.child('consequence'), alternative].map((branch) => walk(state, branch)).includes(true);
      check(inference, node.child('consequence'), UNIT);
      return givesUnit(state);
    }
    case 'match_expression':
      return walkArms(state, node);
    default:
      return walk(state, node.namedChildren.at(-1));
  }
}

function givesUnit({ result }: Walk): true {
  if (known(result).kind === 'variable') unify(result, UNIT);
  return true;
}

function walkArms(state: Walk, match: Node): boolean {
  const { inference } = state;
  const scrutinee = withoutCell(inference, infer(inference, match.child('value')));
  let finishes = false;
  for (const arm of match.child('body')?.children ?? []) {
    if (!arm.is('match_arm')) continue;
    const pattern = arm.child('pattern');
    bindPattern(inference, pattern?.children[0], scrutinee);
    check(inference, pattern?.child('condition'), BOOL);
    if (walk(state, arm.child('value'))) finishes = true;
  }
  return finishes;
}

/** Infers the statements directly inside a node, whose last expression has the expected type. */
export function checkStatements(inference: Inference, holder: Node, expected: Type): void {
  const outcome: Outcome = (leaf, type) => coerce(inference, leaf, type, expected);
  walkStatements({ inference, hint: expected, result: expected, outcome }, holder);
}

function walkStatements(state: Walk, holder: Node): boolean {
  const { inference } = state;
  const statements = holder.children.filter((child) => child.isNamed && child.field === undefined && !isInert(child));
  let finishes = true;
  for (const statement of statements) {
    if (statement.is('let_declaration')) {
      inferLet(inference, statement);
      continue;
    }
    if (statement.is('macro_definition')) {
      inferLocalMacro(inference, statement);
      continue;
    }
    const expression = statement.is('expression_statement') ? statement.children[0] : statement;
    const isEnded =
      (statement.find(';') !== undefined && statement !== expression) || statement.nextSibling?.is('empty_statement');
    if (!isEnded && statement === statements.at(-1)) return walk(state, expression) && finishes;
    if (!isEnded && expression && isBranching(expression)) check(inference, expression, UNIT);
    else infer(inference, expression);
    if (expression && inference.types.get(expression) === NEVER) finishes = false;
  }
  return finishes && givesUnit(state);
}

function isInert(node: Node): boolean {
  return BODY_OWNERS.has(node.type) || node.type.endsWith('_item') || INERT.has(node.type);
}

const INERT = new Set(['empty_statement', 'label', 'use_declaration', 'extern_crate_declaration']);

function inferLet(inference: Inference, declaration: Node): void {
  const [pattern, annotation, value] = ['pattern', 'type', 'value'].map((field) => declaration.child(field));
  const takesValue = pattern?.is('identifier', 'mut_pattern') || annotation || !value;
  if (takesValue) {
    const type = annotation ? inference.written(annotation) : freshVariable();
    check(inference, value, type);
    bindPattern(inference, pattern, type);
  } else {
    bindPattern(inference, pattern, withoutCell(inference, infer(inference, value)));
  }
  infer(inference, declaration.child('alternative'));
  for (const next of declaration.children) if (next.is('let_declarator')) inferLet(inference, next);
}

export function inferLoop(inference: Inference, loop: Node): Type {
  check(inference, loop.child('condition'), BOOL);
  if (loop.is('for_expression')) {
    const iterated = infer(inference, loop.child('value'));
    const item = iteratedItemOf(inference.declarations, iterated, loop);
    if (!item) taint(iterated);
    bindPattern(
      inference,
      loop.child('pattern'),
      loop.child('type') ? inference.written(loop.child('type')) : (item ?? UNKNOWN),
    );
  }
  check(inference, loop.child('body'), UNIT);
  return loop.is('loop_expression') && loop.descendants('break_expression').length === 0 ? NEVER : UNIT;
}
