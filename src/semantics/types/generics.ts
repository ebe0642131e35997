import type { Node } from '../../syntax/node.js';
import type { Declarations } from './declarations.js';
import { Substitution } from './substitution.js';
import { UNKNOWN, type FunctionType, type NamedType, type ParameterType, type Type } from './type.js';
import { itemType, withBounds, writtenType } from './written-types.js';

/** A trait with its arguments, or a closure trait. */
export type Bound = NamedType | FunctionType;

export function typeParametersOf(item: Node | undefined): ParameterType[] {
  const declared = item?.child('type_parameters')?.children.filter((child) => child.is('type_parameter')) ?? [];
  return declared.map(typeParameterDeclaredBy);
}

/** Takes a `type_parameter` or its name. */
export function typeParameterDeclaredBy(node: Node): ParameterType {
  const declaration = node.parent?.is('type_parameter') ? node.parent : node;
  return { kind: 'parameter', name: (declaration.child('name') ?? declaration).text, declaration };
}

export function selfParameterOf(trait: Node): ParameterType {
  return { kind: 'parameter', name: 'Self', declaration: trait };
}

/** The impl or trait that a method is in. */
export function ownerOf(method: Node): Node | undefined {
  const owner = method.parent?.parent;
  return owner?.is('impl_item', 'trait_item') ? owner : undefined;
}

/** What `Self` is inside an impl, a trait or a type's own declaration. */
export function selfTypeOf(declarations: Declarations, owner: Node): Type {
  if (owner.is('impl_item')) return writtenType(declarations, owner.child('type'));
  if (owner.is('trait_item')) return selfParameterOf(owner);
  const item = declarations.names.itemOf(owner);
  return item ? itemType(declarations, item, typeParametersOf(owner)) : UNKNOWN;
}

/** The trait that a bound or an impl names. */
export function traitAt(declarations: Declarations, node: Node | undefined): Bound | undefined {
  const type = writtenType(declarations, node);
  if (type.kind === 'function') return { ...type, form: 'impl' };
  return type.kind === 'object' ? type.trait : type.kind === 'named' ? type : undefined;
}

/** The traits that a type parameter or an object is declared to have, with their supertraits. */
export function boundsOf(declarations: Declarations, type: Type): readonly Bound[] {
  if (type.kind === 'object') return withSupertraits(declarations, [type.trait], type);
  if (type.kind !== 'parameter' || !type.declaration) return [];
  return declarations.cached(declaredBounds, type.declaration, []);
}

function declaredBounds(declarations: Declarations, declaration: Node): readonly Bound[] {
  if (declaration.is('trait_item')) {
    const name = declaration.child('name')?.text ?? '';
    const trait: NamedType = { kind: 'named', name, declaration, arguments: typeParametersOf(declaration) };
    return withSupertraits(declarations, [trait], selfParameterOf(declaration));
  }
  const parameter = typeParameterDeclaredBy(declaration);
  const predicates = declaration.parent?.parent?.find('where_clause')?.namedChildren ?? [];
  const places = [declaration, ...predicates.filter((predicate) => predicate.child('left')?.text === parameter.name)];
  return withSupertraits(declarations, traitsIn(declarations, places.flatMap(writtenBounds)), parameter);
}

function writtenBounds(bounded: Node): Node[] {
  return bounded.child('bounds')?.namedChildren ?? [];
}

function traitsIn(declarations: Declarations, bounds: readonly Node[]): Bound[] {
  return bounds.flatMap((node): Bound[] => {
    const trait = traitAt(declarations, node);
    return trait ? [trait.kind === 'function' ? withBounds(trait, bounds) : trait] : [];
  });
}

function withSupertraits(declarations: Declarations, direct: readonly Bound[], selfType: Type): Bound[] {
  const all = [...direct];
  for (const trait of all) {
    if (trait.kind !== 'named') continue;
    if (!trait.declaration) {
      const place =
        selfType.kind === 'parameter' && trait.name.startsWith('compat::') ? selfType.declaration : undefined;
      const parents = place ? declarations.libraryAt(place).typeNamed(trait.name)?.traits : undefined;
      all.push(...(parents ?? []).map((name): Bound => ({ kind: 'named', name, arguments: [] })));
      continue;
    }
    const substitution = Substitution.of(typeParametersOf(trait.declaration), trait.arguments).set(
      selfParameterOf(trait.declaration),
      selfType,
    );
    for (const parent of traitsIn(declarations, writtenBounds(trait.declaration))) {
      const isNew = !parent.declaration || !all.some((other) => other.declaration === parent.declaration);
      if (isNew) all.push(substitution.apply(parent) as Bound);
    }
  }
  return all;
}

export function maybeUnsized(parameter: ParameterType): boolean {
  return parameter.name === 'Self' || (parameter.declaration?.text.includes('?') ?? true);
}
