import type { Node } from '../../syntax/node.js';
import type { Field } from './facts.js';
import type { Inference } from './inference.js';
import { callSignatureOf, derefSteps, iteratedItemOf } from './traits.js';
import {
  STRING,
  UNKNOWN,
  cellContentOf,
  elementOf,
  isLibraryType,
  isPrimitive,
  isUnsized,
  libraryType,
  ownedFormOf,
  partsOf,
  pointeeOf,
  referenceTo,
  type PointerType,
  type Type,
  type TypeVariable,
} from './type.js';
import { bind, differInForm, haveSameHead, known, link, relate, revise, taint } from './unify.js';

const PLACES = new Set(['identifier', 'self', 'scoped_identifier', 'field_expression', 'index_expression']);

export function withoutParentheses(expression: Node): Node {
  const inner = expression.is('parenthesized_expression') ? expression.namedChildren[0] : undefined;
  return inner ? withoutParentheses(inner) : expression;
}

export function isDereference(expression: Node | undefined): boolean {
  return expression?.type === 'unary_expression' && expression.children[0]?.type === '*';
}

/** Does the expression name a location, as opposed to making a value? */
export function isPlace(expression: Node): boolean {
  const inner = withoutParentheses(expression);
  return PLACES.has(inner.type) || isDereference(inner);
}

function isOpen(type: Type): type is TypeVariable {
  return type.kind === 'variable' && !type.family;
}

/** Records that a value is taken where a type is wanted, and learns what it can from the two. */
export function coerce(inference: Inference, node: Node, found: Type, expected: Type): void {
  inference.expectations.set(node, expected);
  const [source, target] = [known(found), known(expected)];
  if (source.kind === 'never') return;
  if (inference.predates('0.12')) boxDifferingClosures(source, expected);
  if (isOpen(target) && source.kind !== 'variable') {
    bindTentatively(target, valueTypeOf(inference, node, source));
  } else if (isOpen(source) && target.kind === 'reference') {
    bindTentatively(source, inference.predates('0.4') ? ownedFormOf(known(target.target)) : target);
  } else if (isLibraryType(target, 'Iterator')) {
    relate(target.arguments[0] ?? UNKNOWN, iteratedItemOf(inference.declarations, source, node) ?? UNKNOWN);
  } else if (target.kind === 'function' && source.kind !== 'variable') {
    relate(callSignatureOf(inference.declarations, source, node) ?? UNKNOWN, target);
    if (target.form !== 'impl' && pointeeOf(source)) revise(expected, source);
  } else if (target.kind === 'reference') {
    coerceToReference(inference, node, source, expected, target);
  } else if (target.kind === 'pointer' && source.kind === 'reference') {
    relate(source.target, target.target);
  } else {
    relate(source, target);
  }
}

function bindTentatively(variable: TypeVariable, value: Type): void {
  bind(variable, value);
  variable.isTentative = variable.value !== undefined;
}

/** The type that old code gave an expression that is stored somewhere with no declared type. */
function valueTypeOf(inference: Inference, node: Node, found: Type): Type {
  const expression = withoutParentheses(node);
  if (inference.predates('0.4')) {
    if (expression.is('string_literal')) return STRING;
    // There were hardly any references yet: this one was made from an argument mode or a binding.
    const target = found.kind === 'reference' && expression.is('identifier', 'self') ? known(found.target) : undefined;
    if (target && !isUnsized(target)) return withoutCell(inference, target);
  }
  if (isUnsized(found)) return referenceTo(found);
  if (!isPlace(expression)) return found;
  const isCellBinding = found.kind === 'reference' && cellContentOf(known(found.target)) && inference.predates('0.9');
  return withoutCell(inference, isCellBinding ? known(found.target) : found);
}

/** Until 0.9 a cell stands for a mutable field or box, which was read and written like any other place. */
export function withoutCell(inference: Inference, type: Type): Type {
  return (inference.predates('0.9') ? cellContentOf(known(type)) : undefined) ?? type;
}

function coerceToReference(inference: Inference, node: Node, source: Type, expected: Type, target: PointerType): void {
  const wanted = known(target.target);
  if (isOpen(wanted) && source.kind !== 'unknown') {
    bindTentatively(wanted, referentOf(inference, source, wanted));
    return;
  }
  if (differInForm(source, target) && isMoreGeneral(source, wanted))
    revise(expected, valueTypeOf(inference, node, source));
  if (wanted.kind === 'array' && isOtherLength(source, wanted.length)) {
    revise(expected, { ...target, target: { kind: 'slice', element: wanted.element } });
  }
  const steps = derefSteps(inference.declarations, source, node);
  const reached = steps.find((step, index) => (index > 0 || step.kind !== 'reference') && haveSameHead(step, wanted));
  if (reached) relate(reached, wanted);
  else relate(source, target);
}

/** A borrowed array literal was a slice. */
function isOtherLength(source: Type, length: string | undefined): boolean {
  const array = source.kind === 'reference' ? known(source.target) : undefined;
  return array?.kind === 'array' && (length === undefined || array.length !== length);
}

/** Old closures of one signature had one type. Today a variable that holds several needs a box. */
function boxDifferingClosures(source: Type, expected: Type): void {
  const [first, second] = [known(expected), source].map((type) => known(pointeeOf(type) ?? type));
  if (first?.kind !== 'function' || second?.kind !== 'function' || first.declaration === second.declaration) return;
  if (first.form !== 'literal' && second.form !== 'literal') return;
  const box = known(expected);
  const object: Type = { ...first, form: 'dyn', trait: 'Fn', declaration: undefined };
  if (isLibraryType(box, 'Rc', 'Box')) revise(expected, libraryType(box.name, object));
  else if (box.kind === 'function') revise(expected, libraryType('Rc', object));
}

/** Must a variable that so far held references to `borrowed` take this type to hold both? */
function isMoreGeneral(source: Type, borrowed: Type): boolean {
  return source.kind !== 'reference' || (isUnsized(known(source.target)) && !isUnsized(borrowed));
}

/** What `T` is when a value of this type is passed for a `&T`. */
function referentOf(inference: Inference, source: Type, parameter: TypeVariable): Type {
  const isByMode = inference.predates('0.4');
  if (source.kind !== 'reference') {
    const borrowed = parameter.isSized && !isByMode ? pointeeOf(source) : undefined;
    return withoutCell(inference, borrowed && !isUnsized(known(borrowed)) ? borrowed : source);
  }
  const target = known(source.target);
  if (!isUnsized(target) || !parameter.isSized) return withoutCell(inference, target);
  return isByMode && (target.kind === 'slice' || isPrimitive(target, 'str')) ? ownedFormOf(target) : source;
}

/** Lets what is expected of a call or a literal decide its open type arguments, before its operands are seen. */
export function applyHint(result: Type, hint: Type | undefined): void {
  let wanted = hint && known(hint);
  const made = known(result);
  while (wanted?.kind === 'reference' && made.kind !== 'reference') {
    if (made.kind === 'variable') return;
    wanted = known(wanted.target);
  }
  if (wanted) fillOpenParts(made, wanted);
}

function fillOpenParts(type: Type, hint: Type): void {
  const [made, wanted] = [known(type), known(hint)];
  if (wanted.kind === 'unknown') taint(made);
  else if (isOpen(made)) {
    if (wanted.kind === 'function' && wanted.form !== 'pointer') made.signature = wanted;
    else if (isFirmHint(wanted)) link(made, hint);
  } else if (haveSameHead(made, wanted) || (elementOf(made) && elementOf(wanted))) {
    const hints = partsOf(wanted);
    partsOf(made).forEach((part, index) => fillOpenParts(part, hints[index] ?? UNKNOWN));
  }
}

/** An unsized or opaque type is reached from some other type. */
function isFirmHint(hint: Type): boolean {
  const core = known(cellContentOf(hint) ?? hint);
  return !isUnsized(core) && core.kind !== 'object' && !isLibraryType(core, 'Iterator', 'str::Pattern');
}

/** A variable that is changed in place must own its value, even if it started from a reference. */
export function requireOwnership(inference: Inference, place: Node | undefined): void {
  const expression = place && withoutParentheses(place);
  const access = expression && inference.fields.get(expression);
  if (access && isChangedWithBase(access)) requireOwnership(inference, expression.child('value'));
  const type = expression?.is('identifier') ? inference.types.get(expression) : undefined;
  const value = type && known(type);
  if (type && value?.kind === 'reference' && !value.isMutable && isPlainData(known(value.target))) {
    revise(type, ownedFormOf(known(value.target)));
  }
}

/** Cells, `mut` fields and what lies behind a pointer change without their holder changing. */
function isChangedWithBase({ declaration, type, steps }: Field): boolean {
  return !declaration?.find('mutable_specifier') && [type, ...steps.slice(1)].every((step) => isPlainData(known(step)));
}

function isPlainData(type: Type): boolean {
  return type.kind !== 'reference' && !isLibraryType(type, 'Rc', 'Cell', 'RefCell');
}
