import {
  lifetimeNamesOf,
  passLifetime,
  typeArgumentsOf,
  withoutTypeArguments,
  type Edit,
  type Names,
  type Node,
} from '../../../src/rule-api/index.js';

/** How many lifetimes an item takes. */
export type Arity = (item: Node) => number;

export const declaredArity: Arity = (item) => lifetimeNamesOf(item).length;

/** A place in a type where a lifetime is left out: a reference, or a path that takes `count` of them. */
export interface Gap {
  readonly node: Node;
  readonly count: number;
}

/** The gaps in a type, but not those in function types, which have their own rules. */
export function gapsIn(type: Node, names: Names, arity: Arity): Gap[] {
  const gaps: Gap[] = [];
  type.walk((node) => {
    if (node.is('reference_type') && !node.find('lifetime')) gaps.push({ node, count: 1 });
    const isPath =
      node.is('generic_type') ||
      (node.is('type_identifier', 'scoped_type_identifier') && !node.parent?.is('generic_type'));
    if (isPath && node.field !== 'name' && !typeArgumentsOf(node).some((argument) => argument.is('lifetime'))) {
      const item = names.itemAt(withoutTypeArguments(node), 'type');
      const count = item ? arity(item.node) : 0;
      if (count > 0) gaps.push({ node, count });
    }
    return !node.is('function_type', 'scoped_type_identifier', 'macro_invocation') && node.field !== 'length';
  });
  return gaps;
}

export function fill(gaps: readonly Gap[], lifetime: string, edit: Edit): void {
  for (const { node, count } of gaps) {
    if (node.is('reference_type')) edit.after(node.token('&'), `${lifetime} `);
    else passLifetime(edit, node, Array<string>(count).fill(lifetime).join(', '));
  }
}
