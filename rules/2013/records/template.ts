import { pathSegments, type Names, type Node } from '../../../src/rule-api/index.js';

/** What each type parameter of a template stands for in one use of it. */
export type Bindings = Map<string, Node>;

const PATHS = ['type_identifier', 'scoped_type_identifier'];

function meaningOf(path: Node, names: Names): unknown {
  const resolution = names.resolve(path, 'type');
  if (resolution.kind === 'item') return resolution.item;
  if (resolution.kind === 'typeParameter') return resolution.declaration;
  return pathSegments(path).at(-1)?.text;
}

function significantChildren(type: Node): Node[] {
  const isField = type.is('field_declaration');
  return type.children.filter((child) => !child.is(',', 'lifetime') && !(isField && child.is('mutable_specifier')));
}

/** Is `type` the template with some types in place of its parameters? Those are added to `bindings`. */
export function instantiates(
  type: Node,
  template: Node,
  parameters: readonly string[],
  bindings: Bindings,
  names: Names,
): boolean {
  if (template.is('type_identifier') && parameters.includes(template.text)) {
    const earlier = bindings.get(template.text);
    if (earlier) return isSameType(type, earlier, names);
    bindings.set(template.text, type);
    return true;
  }
  if (template.is(...PATHS)) return type.is(...PATHS) && meaningOf(type, names) === meaningOf(template, names);
  if (type.type !== template.type) return false;
  if (template.children.length === 0) return type.text === template.text;
  const [parts, expected] = [significantChildren(type), significantChildren(template)];
  return (
    parts.length === expected.length &&
    parts.every((part, index) => instantiates(part, expected[index] as Node, parameters, bindings, names))
  );
}

export function isSameType(type: Node, other: Node, names: Names): boolean {
  return instantiates(type, other, [], new Map(), names);
}

/** The type parameters that a type mentions, in order. */
export function parametersIn(type: Node, names: Names): string[] {
  const mentions = type
    .descendants('type_identifier')
    .filter((name) => names.resolve(name, 'type').kind === 'typeParameter');
  return [...new Set(mentions.map((name) => name.text))];
}

/** Could this type be written outside the function or impl that it stands in, given its type parameters? */
export function isPortable(type: Node, names: Names): boolean {
  const isLocal = (path: Node): boolean => path.text === 'Self' || names.itemAt(path, 'type')?.block !== undefined;
  return (
    !type.descendants(...PATHS).some(isLocal) && type.descendants('lifetime', 'region', 'metavariable').length === 0
  );
}

const SUFFIX_TYPES: Readonly<Record<string, string>> = { u: 'uint', usize: 'uint', i: 'int', isize: 'int', f: 'float' };
const PRIMITIVES = ['int', 'uint', 'float', 'String'];

/** The types that a literal can have. Undefined for any other expression. */
function typesOfLiteral(value: Node): RegExp | undefined {
  if (value.is('string_literal')) return /^(?:String|str)$/;
  if (value.is('boolean_literal')) return /^bool$/;
  if (value.is('char_literal')) return /^char$/;
  if (value.is('float_literal')) return /^f/;
  if (!value.is('integer_literal')) return undefined;
  const suffix = /[iu](?:\d+|size)?$/.exec(value.text)?.[0];
  return suffix ? new RegExp(`^${SUFFIX_TYPES[suffix] ?? suffix}$`) : /^[iu]/;
}

/** Is the value plainly not of this type? Only literals tell. */
export function contradicts(value: Node, type: Node, names: Names): boolean {
  const possible = typesOfLiteral(value);
  if (!possible) return false;
  if (type.is('primitive_type') || PRIMITIVES.includes(type.text)) return !possible.test(type.text);
  if (type.is('record_type', 'tuple_type', 'unit_type', 'managed_type', 'function_type')) return true;
  const kind = type.is(...PATHS) ? names.itemAt(type, 'type')?.kind : undefined;
  return kind === 'enum' || kind === 'struct';
}
