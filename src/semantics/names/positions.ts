import type { Node } from '../../syntax/node.js';
import type { Namespace } from './definitions.js';

const PATHS = new Set([
  'identifier',
  'type_identifier',
  'primitive_type',
  'self',
  'scoped_identifier',
  'scoped_type_identifier',
]);

const PATTERN_LISTS = new Set([
  'tuple_pattern',
  'slice_pattern',
  'tuple_struct_pattern',
  'or_pattern',
  'ref_pattern',
  'mut_pattern',
  'captured_pattern',
  'reference_pattern',
  'match_pattern',
  'closure_parameters',
]);

const CAPTURE_LISTS = new Set(['closure_parameters', 'parameters', 'capture_clause']);

/** Nodes whose `name:` mentions something instead of declaring it. */
const MENTIONS_BY_NAME = new Set(['struct_expression', 'capture', 'dotted_variant_pattern']);

/** Nodes that hold names but no references. */
export const OPAQUE = new Set([
  'attribute',
  'use_declaration',
  'export_declaration',
  'extern_crate_declaration',
  'token_tree_pattern',
  'visibility_modifier',
  'self_parameter',
  'continue_expression',
]);

export function isPath(node: Node): boolean {
  return PATHS.has(node.type);
}

/** Is this a name that stands alone in a pattern, where it either binds or names a constant? */
export function isBarePattern(node: Node): boolean {
  const { parent, field } = node;
  if (node.type === 'shorthand_field_identifier') return true;
  if (!parent || (node.type !== 'identifier' && node.type !== 'self')) return false;
  if (parent.type === 'capture') return !CAPTURE_LISTS.has(parent.parent?.type ?? '');
  if (node.type === 'self' && isReceiver(parent)) return false;
  return field === 'pattern' || (field === undefined && PATTERN_LISTS.has(parent.type));
}

function isReceiver(parameter: Node): boolean {
  return parameter.is('parameter') && ownerOfMethod(parameter.parent?.parent) !== undefined;
}

/** The impl, trait or class of a method. */
export function ownerOfMethod(method: Node | undefined): Node | undefined {
  const owner = method?.parent?.parent;
  if (owner?.is('private_section')) return ownerOfMethod(owner);
  return owner?.is('impl_item', 'trait_item', 'struct_item') ? owner : undefined;
}

/** Does this path declare a name, or name a macro, as opposed to mentioning a value or a type? */
export function isDeclaredName({ field, parent }: Node): boolean {
  return field === 'macro' || (field === 'name' && !MENTIONS_BY_NAME.has(parent?.type ?? ''));
}

/** A pattern is refutable in a `match` arm and in `if let`. Elsewhere a name always binds. */
export function isInRefutablePattern(node: Node): boolean {
  let part = node.parent;
  while (part && part.type !== 'match_pattern' && part.type.endsWith('_pattern')) part = part.parent;
  return part?.is('match_pattern', 'let_condition') ?? false;
}

export function namespaceOf(path: Node): Namespace {
  if (path.is('generic_type', 'generic_type_with_turbofish')) {
    return path.parent?.is('tuple_struct_pattern') ? 'value' : 'type';
  }
  if (path.field === 'type' && path.parent?.is('generic_type', 'generic_type_with_turbofish'))
    return namespaceOf(path.parent);
  const isType = path.is('type_identifier', 'scoped_type_identifier', 'primitive_type');
  return isType || (path.field === 'path' && path.parent?.is('scoped_identifier', 'scoped_type_identifier'))
    ? 'type'
    : 'value';
}
