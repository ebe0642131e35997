import type { Node } from '../../syntax/node.js';
import type { Item } from '../names/index.js';
import type { Callee } from './facts.js';
import { boundsOf, maybeUnsized, ownerOf, selfParameterOf, typeParametersOf } from './generics.js';
import type { Inference } from './inference.js';
import type { LibraryEntry } from './library-table.js';
import type { Member } from './method-lookup.js';
import { fieldsOf, signatureOf } from './signatures.js';
import type { Substitution } from './substitution.js';
import { derefSteps, iteratedItemOf, traitArgumentsOf } from './traits.js';
import {
  UNKNOWN,
  isLibraryType,
  isPrimitive,
  isUnsized,
  mapParts,
  ownedFormOf,
  referenceTo,
  type NamedType,
  type ParameterType,
  type Type,
} from './type.js';
import { freshVariable, known, relate, revise, taint, unify } from './unify.js';

/** A function, constructor or constant, with variables for its type parameters. */
export interface Instance {
  readonly callee: Callee;
  readonly isCallable: boolean;
  /** To call once the arguments are inferred. */
  readonly solveBounds: () => void;
}

/** With `isMethodCall`, the receiver is not among the parameters. */
export function instantiate(
  inference: Inference,
  member: Member,
  given: readonly Type[],
  place: Node,
  isMethodCall = false,
): Instance | undefined {
  if (member.entry) return libraryInstance(inference, member, member.entry, given, place, isMethodCall);
  return member.declaration && userInstance(inference, member, member.declaration, given, isMethodCall);
}

function userInstance(
  inference: Inference,
  member: Member,
  declaration: Node,
  given: readonly Type[],
  isMethodCall: boolean,
): Instance {
  const { declarations } = inference;
  const owner = ownerOf(declaration);
  const own = typeParametersOf(declaration);
  const all = [...own, ...typeParametersOf(owner), ...(owner?.is('trait_item') ? [selfParameterOf(owner)] : [])];
  const substitution = member.found.completedBy(() => undefined).setAll(own, given);
  const open = all.filter((parameter) => !substitution.get(parameter));
  for (const parameter of open) substitution.set(parameter, { kind: 'variable', isSized: !maybeUnsized(parameter) });
  for (const parameter of open) {
    const closure = boundsOf(declarations, parameter).find((bound) => bound.kind === 'function');
    if (closure) unify(substitution.apply(parameter), substitution.apply(closure));
  }
  // A literal that picked the impl for `int` stays unconstrained, so that it gets its suffix.
  const { implType } = member;
  if (implType && !isPrimitive(implType, 'isize')) relate(substitution.apply(implType), member.selfType);
  const { receiver, parameters, result } = signatureOf(declarations, declaration);
  return {
    callee: {
      kind: owner ? 'method' : 'function',
      declaration,
      parameters: (receiver && !isMethodCall ? [receiver, ...parameters] : parameters).map(substitution.apply),
      result: substitution.apply(result),
      typeArguments: substitution.byName,
    },
    isCallable: true,
    solveBounds: () => all.forEach((parameter) => solveBoundsOf(inference, parameter, substitution)),
  };
}

function solveBoundsOf(inference: Inference, parameter: ParameterType, substitution: Substitution): void {
  const { declarations, root } = inference;
  const type = substitution.apply(parameter);
  for (const bound of boundsOf(declarations, parameter)) {
    if (bound.kind !== 'named' || (!bound.declaration && bound.arguments.length === 0)) continue;
    const trait = bound.declaration ?? bound.name;
    inference.attempt(() => {
      if (known(type).kind === 'variable') return false;
      const forms = derefSteps(declarations, type, root).flatMap((step) =>
        isUnsized(step) ? [referenceTo(step), ownedFormOf(step)] : [step],
      );
      const implementing = forms.find((form) => traitArgumentsOf(declarations, form, trait, root));
      if (implementing && implementing !== known(type) && bound.declaration && !isUnsized(implementing))
        revise(type, implementing);
      const actual = implementing && traitArgumentsOf(declarations, implementing, trait, root);
      bound.arguments.forEach((argument, index) => {
        const wanted = substitution.apply(argument);
        if (known(wanted).kind === 'variable') unify(wanted, actual?.[index] ?? UNKNOWN);
      });
      return true;
    });
  }
}

function libraryInstance(
  inference: Inference,
  member: Member,
  entry: LibraryEntry,
  given: readonly Type[],
  place: Node,
  isMethodCall: boolean,
): Instance {
  const { typeParameters, receiver, parameters, result } = entry.signature;
  const substitution = member.found
    .completedBy(() => freshVariable())
    .setAll(
      typeParameters.map((name) => ({ kind: 'parameter', name })),
      given,
    );
  const collections: NamedType[] = [];
  const withoutCollect = (type: Type): Type => {
    if (!isLibraryType(type, 'Collect')) return mapParts(type, withoutCollect);
    collections.push(type);
    return type.arguments[0] ?? UNKNOWN;
  };
  const self = receiver === 'value' ? member.selfType : referenceTo(member.selfType, receiver === 'mutable');
  const declared = parameters?.map(({ type }) => substitution.apply(type)) ?? [];
  const made = withoutCollect(substitution.apply(result));
  return {
    callee: {
      kind: entry.owner === undefined ? 'function' : 'method',
      entry,
      parameters: receiver && !isMethodCall ? [self, ...declared] : declared,
      result: made,
      typeArguments: substitution.byName,
    },
    isCallable: parameters !== undefined,
    solveBounds: () =>
      collections.forEach((collect) => inference.attempt(() => solveCollect(inference, collect, place))),
  };
}

function solveCollect(inference: Inference, collect: NamedType, place: Node): boolean {
  const [collection = UNKNOWN, item = UNKNOWN] = collect.arguments.map(known);
  if (collection.kind === 'variable') return false;
  const held = itemCollectedInto(inference, collection, place);
  if (held) unify(held, collect.arguments[1] ?? UNKNOWN);
  else taint(item);
  return true;
}

function itemCollectedInto(inference: Inference, collection: Type, place: Node): Type | undefined {
  if (!isLibraryType(collection, 'Option', 'Result')) return iteratedItemOf(inference.declarations, collection, place);
  const [inner = UNKNOWN, ...error] = collection.arguments;
  const item = itemCollectedInto(inference, known(inner), place);
  return item && { ...collection, arguments: [item, ...error] };
}

/** A struct or a variant, as a function or as a value. */
export function instantiateConstructor(inference: Inference, item: Item, given: readonly Type[]): Instance {
  const holder = item.owner ?? item;
  const typeParameters = typeParametersOf(holder.node);
  const typeArguments = typeParameters.map((_, index) => given[index] ?? freshVariable());
  const result: Type = { kind: 'named', name: holder.name, declaration: holder.node, arguments: typeArguments };
  const fields = fieldsOf(inference.declarations, result, item.node);
  const classConstructor = item.node.child('body')?.find('constructor');
  return {
    callee: {
      kind: 'constructor',
      declaration: item.node,
      parameters: classConstructor ? [] : fields.map((field) => field.type),
      result,
      typeArguments: new Map(typeParameters.map(({ name }, index) => [name, typeArguments[index] ?? UNKNOWN])),
    },
    isCallable: fields[0]?.name === '0' || classConstructor !== undefined,
    solveBounds: () => undefined,
  };
}
