import { genericNameOf, genericParametersOf, type Code, type Names, type Node } from '../../../src/rule-api/index.js';
import { fieldsOf, isPartial, type Shape } from './shapes.js';
import { contradicts, instantiates, isPortable, isSameType, parametersIn, type Bindings } from './template.js';

/** How the struct for one shape is declared. */
export interface Design {
  /** The record whose place decides where the struct goes. */
  readonly origin: Node;
  /** The alias that turns into the struct, if one can. */
  readonly alias?: Node;
  readonly parameters: readonly string[];
  readonly fieldTypes: readonly Code[];
  /** The type arguments that spell one written record type. */
  argumentsFor(type: Node): Code[];
}

function typesOfFields(record: Node): Node[] {
  return fieldsOf(record).map((field) => field.get('type'));
}

function isContradicted(shape: Shape, index: number, type: Node, names: Names): boolean {
  return shape.values.some((record) => {
    const value = isPartial(record) ? undefined : fieldsOf(record)[index]?.child('value');
    return value !== undefined && contradicts(value, type, names);
  });
}

function aliasOf(type: Node): Node | undefined {
  return type.parent?.is('type_item') ? type.parent : undefined;
}

/** An alias in a block can only serve the records in that block. */
function reachesAll(alias: Node, shape: Shape): boolean {
  const { parent } = alias;
  return !parent?.is('block') || [...shape.types, ...shape.values].every((record) => parent.contains(record));
}

/** Succeeds if every record of the shape is an instance of this one. */
function fromTemplate(template: Node, shape: Shape, names: Names): Design | undefined {
  const written = aliasOf(template);
  const alias = written && reachesAll(written, shape) ? written : undefined;
  if (!alias && !isPortable(template, names)) return undefined;
  const parameters = alias ? genericParametersOf(alias).map(genericNameOf) : parametersIn(template, names);
  const fieldTypes = typesOfFields(template);
  if (fieldTypes.some((type, index) => isContradicted(shape, index, type, names))) return undefined;
  const instances = new Map<Node, Bindings>(shape.types.map((type) => [type, new Map()]));
  for (const [type, bindings] of instances)
    if (!instantiates(type, template, parameters, bindings, names)) return undefined;
  const argumentsFor = (type: Node): Code[] => parameters.map((name) => instances.get(type)?.get(name) ?? '()');
  return { origin: template, alias, parameters, fieldTypes, argumentsFor };
}

function parameterNames(count: number, taken: readonly string[]): string[] {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].filter((letter) => !taken.includes(letter));
  return Array.from({ length: count }, (_, index) => letters[index] ?? `T${index}`);
}

/** A type parameter for each field whose type varies or is never written. */
function fromFields(origin: Node, shape: Shape, names: Names): Design {
  const written = shape.types.map(typesOfFields);
  const fixed = shape.fields.map((_, index) => {
    const type = written[0]?.[index];
    if (!type || !isPortable(type, names) || parametersIn(type, names).length > 0) return undefined;
    const isShared = written.every((types) => isSameType(types[index] as Node, type, names));
    return isShared && !isContradicted(shape, index, type, names) ? type : undefined;
  });
  const varying = [...fixed.keys()].filter((index) => !fixed[index]);
  const mentioned = fixed.flatMap((type) => type?.descendants('type_identifier').map((name) => name.text) ?? []);
  const parameters = parameterNames(varying.length, mentioned);
  return {
    origin,
    parameters,
    fieldTypes: fixed.map((type, index) => type ?? parameters[varying.indexOf(index)] ?? ''),
    argumentsFor: (type) => typesOfFields(type).filter((_, index) => varying.includes(index)),
  };
}

/** Trying every record as the template would be quadratic, and the best ones come first. */
const MOST_TEMPLATES = 4;

export function designFor(shape: Shape, names: Names): Design {
  const rank = (type: Node): number => (aliasOf(type) ? 100 : 0) + parametersIn(type, names).length;
  const ranks = new Map(shape.types.map((type) => [type, rank(type)]));
  const templates = shape.types.toSorted((left, right) => (ranks.get(right) ?? 0) - (ranks.get(left) ?? 0));
  for (const template of templates.slice(0, MOST_TEMPLATES)) {
    const design = fromTemplate(template, shape, names);
    if (design) return design;
  }
  return fromFields((shape.types[0] ?? shape.values[0]) as Node, shape, names);
}
