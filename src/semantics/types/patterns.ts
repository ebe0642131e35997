import type { Node } from '../../syntax/node.js';
import { withoutCell } from './coercion.js';
import { infer } from './expressions.js';
import type { Inference } from './inference.js';
import { structAt } from './literals.js';
import { instanceAt } from './paths.js';
import { fieldsOf, type DeclaredField } from './signatures.js';
import { UNKNOWN, elementOf, pointeeOf, referenceTo, type Type } from './type.js';
import { coreOf, freshVariable, known, relate, taint } from './unify.js';

/** How a plain name binds: a pattern that meets a reference binds by reference. */
type BindingMode = 'move' | 'shared' | 'mutable';

export function bindPattern(
  inference: Inference,
  pattern: Node | undefined,
  type: Type,
  mode: BindingMode = 'move',
): void {
  if (!pattern) return;
  inference.types.set(pattern, type);
  const inner = pattern.children.at(-1);
  switch (pattern.type) {
    case 'identifier':
    case 'shorthand_field_identifier':
      if (inference.declarations.names.isBinding(pattern)) inference.types.set(pattern, boundType(type, mode));
      else matchPath(inference, pattern, pattern, type, mode);
      return;
    case 'scoped_identifier':
    case 'tuple_struct_pattern':
      return matchPath(inference, pattern, pattern.child('type') ?? pattern, type, mode);
    case 'mut_pattern':
    case 'capture':
      return bindPattern(inference, inner, type, 'move');
    case 'ref_pattern':
      return inner?.is('mut_pattern')
        ? bindPattern(inference, inner.children.at(-1), type, 'mutable')
        : bindPattern(inference, inner, type, 'shared');
    case 'reference_pattern':
      return bindPattern(inference, inner, referentOf(type), 'move');
    case 'owned_pattern':
    case 'managed_pattern':
    case 'box_pattern':
      return bindPattern(inference, inner, withoutCell(inference, pointeeOf(known(type)) ?? type), mode);
    case 'captured_pattern':
    case 'or_pattern':
    case 'range_pattern':
    case 'negative_literal':
      for (const part of pattern.namedChildren) bindPattern(inference, part, type, mode);
      return;
    case 'tuple_pattern':
      return matchTuple(inference, pattern, type, mode);
    case 'slice_pattern':
      return matchSlice(inference, pattern, type, mode);
    case 'struct_pattern': {
      const struct = structAt(inference, pattern.child('type'));
      relate(struct.type, subjectOf(type));
      return matchFields(inference, pattern, struct.type, struct.fields, modeBehind(type, mode));
    }
    case 'record_pattern':
      return matchFields(
        inference,
        pattern,
        type,
        fieldsOf(inference.declarations, coreOf(type)),
        modeBehind(type, mode),
      );
    default:
      if (pattern.type.endsWith('_literal')) matchLiteral(inference, pattern, type);
  }
}

function boundType(type: Type, mode: BindingMode): Type {
  return mode === 'move' ? type : referenceTo(type, mode === 'mutable');
}

/** Where there is no reference, the `&` is an old argument mode. */
function referentOf(type: Type): Type {
  const value = known(type);
  return value.kind === 'reference' ? value.target : type;
}

function subjectOf(type: Type): Type {
  const value = known(type);
  return value.kind === 'variable' ? value : coreOf(value);
}

function modeBehind(type: Type, mode: BindingMode): BindingMode {
  const value = known(type);
  if (value.kind !== 'reference') return mode;
  return modeBehind(value.target, value.isMutable && mode !== 'shared' ? 'mutable' : 'shared');
}

function partsOfPattern(pattern: Node): Node[] {
  return pattern.children.filter((child) => (child.isNamed || child.is('_')) && child.field !== 'type');
}

function matchLiteral(inference: Inference, literal: Node, type: Type): void {
  const own = infer(inference, literal);
  if (!literal.is('string_literal')) relate(own, subjectOf(type));
  // For a pattern, the type that matters is that of the value it meets.
  inference.types.set(literal, type);
}

function matchPath(inference: Inference, pattern: Node, path: Node, type: Type, mode: BindingMode): void {
  const callee = instanceAt(inference, path, undefined)?.callee;
  if (callee) {
    inference.callees.set(pattern, callee);
    if (path !== pattern) inference.callees.set(path, callee);
    relate(callee.result, subjectOf(type));
  } else {
    taint(type);
  }
  if (path !== pattern)
    matchInOrder(inference, partsOfPattern(pattern), callee?.parameters ?? [], modeBehind(type, mode));
}

function matchTuple(inference: Inference, pattern: Node, type: Type, mode: BindingMode): void {
  const parts = partsOfPattern(pattern);
  if (parts.length === 1 && !pattern.find(',')) return bindPattern(inference, parts[0], type, mode);
  if (!pattern.find('remaining_field_pattern')) {
    relate({ kind: 'tuple', elements: parts.map(() => freshVariable()) }, subjectOf(type));
  }
  const tuple = subjectOf(type);
  matchInOrder(inference, parts, tuple.kind === 'tuple' ? tuple.elements : [], modeBehind(type, mode));
}

function matchInOrder(inference: Inference, parts: readonly Node[], types: readonly Type[], mode: BindingMode): void {
  const gap = parts.findIndex((part) => part.is('remaining_field_pattern'));
  parts.forEach((part, index) => {
    const position = gap !== -1 && index > gap ? types.length - parts.length + index : index;
    bindPattern(inference, part, types[position] ?? UNKNOWN, mode);
  });
}

function matchSlice(inference: Inference, pattern: Node, type: Type, mode: BindingMode): void {
  const element = elementOf(subjectOf(type)) ?? UNKNOWN;
  const rest: Type = { kind: 'slice', element };
  for (const part of partsOfPattern(pattern)) {
    if (part.is('subslice_pattern')) bindPattern(inference, part.child('pattern'), rest, 'shared');
    else bindPattern(inference, part, isRest(part) ? rest : element, modeBehind(type, mode));
  }
}

function isRest(part: Node): boolean {
  const last = part.children.at(-1);
  return (
    part.is('remaining_field_pattern') ||
    (part.is('captured_pattern', 'ref_pattern', 'mut_pattern') && !!last && isRest(last))
  );
}

function matchFields(
  inference: Inference,
  pattern: Node,
  type: Type,
  fields: readonly DeclaredField[],
  mode: BindingMode,
): void {
  for (const part of pattern.children) {
    const name = part.is('field_pattern') ? part.child('name') : undefined;
    if (!name) continue;
    const field = fields.find((candidate) => candidate.name === name.text);
    if (field) inference.fields.set(part, { declaration: field.declaration, type: field.type, steps: [type] });
    const isMutable = part.find('mutable_specifier') !== undefined;
    const ownMode = part.find('ref') ? (isMutable ? 'mutable' : 'shared') : isMutable ? 'move' : mode;
    bindPattern(inference, part.child('pattern') ?? name, field?.type ?? UNKNOWN, ownMode);
  }
}
