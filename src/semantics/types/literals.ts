import type { Node } from '../../syntax/node.js';
import { applyHint } from './coercion.js';
import { check, infer } from './expressions.js';
import { withHolesOpened, type Inference } from './inference.js';
import { instantiateConstructor } from './instances.js';
import { fieldsOf, type DeclaredField } from './signatures.js';
import {
  BOOL,
  CHAR,
  STR,
  U8,
  UNKNOWN,
  USIZE,
  elementOf,
  libraryType,
  primitiveNamed,
  referenceTo,
  type Type,
} from './type.js';
import { coreOf, freshVariable, known, revise } from './unify.js';
import { typeArgumentsOf } from './written-types.js';

const OLD_SUFFIXES: Readonly<Record<string, string>> = { i: 'isize', is: 'isize', u: 'usize', us: 'usize', f: 'f64' };

export function inferLiteral(inference: Inference, node: Node): Type | undefined {
  switch (node.type) {
    case 'integer_literal':
      return numberType(inference, node, /[iu](?:\d*|s|size)$/, 'integer');
    case 'float_literal':
      return numberType(inference, node, /f\d*$/, 'float');
    case 'boolean_literal':
      return BOOL;
    case 'char_literal':
      return node.text.startsWith('b') ? U8 : CHAR;
    case 'string_literal':
    case 'raw_string_literal':
      return referenceTo(node.text.startsWith('b') ? { kind: 'array', element: U8 } : STR);
    default:
      return undefined;
  }
}

function numberType(inference: Inference, literal: Node, suffixPattern: RegExp, family: 'integer' | 'float'): Type {
  const suffix = suffixPattern.exec(literal.text)?.[0];
  if (suffix) return primitiveNamed(OLD_SUFFIXES[suffix] ?? suffix) ?? UNKNOWN;
  const variable = freshVariable(family);
  inference.literals.set(literal, variable);
  return variable;
}

function operandsOf(literal: Node): Node[] {
  return literal.children.filter(
    (child) => child.isNamed && child.field !== 'length' && !child.is('attribute_item', 'mutable_specifier'),
  );
}

export function inferTuple(inference: Inference, tuple: Node, hint: Type | undefined): Type {
  const operands = operandsOf(tuple);
  const elements = operands.map(() => freshVariable());
  applyHint({ kind: 'tuple', elements }, hint);
  operands.forEach((operand, index) => check(inference, operand, elements[index] ?? UNKNOWN));
  return { kind: 'tuple', elements };
}

export function inferArray(inference: Inference, array: Node, hint: Type | undefined): Type {
  const length = array.child('length')?.text ?? String(operandsOf(array).length);
  return { kind: 'array', element: inferElements(inference, array, hint), length };
}

/** Takes the brackets of an array or of `vec!`, and gives the type of the elements. */
export function inferElements(inference: Inference, list: Node, hint: Type | undefined): Type {
  const element = freshVariable();
  const wanted = hint && coreOf(hint);
  if (wanted && (elementOf(wanted) || wanted.kind === 'unknown')) applyHint({ kind: 'slice', element }, wanted);
  for (const operand of operandsOf(list)) check(inference, operand, element);
  check(inference, list.child('length'), USIZE);
  return element;
}

export function inferRange(inference: Inference, range: Node): Type {
  const bound = freshVariable();
  for (const operand of range.namedChildren) {
    check(inference, operand, bound);
    if (known(bound).kind === 'reference') revise(bound, coreOf(bound));
  }
  return libraryType('Range', bound);
}

/** The type that a struct literal or pattern names, with its fields. */
export function structAt(
  inference: Inference,
  path: Node | undefined,
): { type: Type; fields: readonly DeclaredField[] } {
  const { declarations } = inference;
  const item = path && (declarations.names.itemAt(path, 'type') ?? declarations.names.itemAt(path, 'value'));
  if (item?.kind !== 'variant') {
    const type = known(inference.written(path));
    return { type, fields: fieldsOf(declarations, type) };
  }
  const given = typeArgumentsOf(declarations, path).map(withHolesOpened);
  const type = instantiateConstructor(inference, item, given).callee.result;
  return { type, fields: fieldsOf(declarations, type, item.node) };
}

export function inferStruct(inference: Inference, literal: Node, hint: Type | undefined): Type {
  const { type, fields } = structAt(inference, literal.child('name'));
  applyHint(type, hint);
  checkInitializers(inference, literal.child('body'), type, fields);
  return type;
}

export function checkInitializers(
  inference: Inference,
  list: Node | undefined,
  type: Type,
  fields: readonly DeclaredField[],
): void {
  for (const initializer of list?.namedChildren ?? []) {
    if (initializer.is('base_field_initializer')) {
      check(inference, initializer.child('value'), type);
      continue;
    }
    const name = (initializer.child('field') ?? initializer).text;
    const field = fields.find((candidate) => candidate.name === name);
    if (field) inference.fields.set(initializer, { declaration: field.declaration, type: field.type, steps: [type] });
    if (initializer.is('field_initializer')) check(inference, initializer.child('value'), field?.type ?? UNKNOWN);
    else infer(inference, initializer.find('identifier'));
  }
}
