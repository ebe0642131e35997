import type { Node } from '../../syntax/node.js';
import { nameOf } from './paths.js';
import { isBarePattern, ownerOfMethod } from './positions.js';

interface Visible {
  readonly binding: Node;
  /** The offset at which the binding comes into scope. */
  readonly from: number;
}

/** A local variable or type parameter, with the node that it is visible in. */
export interface Lexical {
  readonly declaration: Node;
  readonly binder: Node;
}

const STATEMENT_LISTS = new Set(['block', 'block_closure', 'token_tree', 'source_file']);
const FUNCTIONS = new Set(['function_item', 'resource_item', 'constructor', 'destructor']);
const CLOSURES = new Set(['closure_expression', 'block_closure', 'fn_closure_expression', 'proc_expression']);
const OTHER_BINDERS = new Set(['match_arm', 'for_expression', 'if_expression', 'while_expression']);
const ITEMS_WITH_CODE = new Set([
  'function_item',
  'resource_item',
  'const_item',
  'static_item',
  'mod_item',
  'impl_item',
]);

/** Finds the variable that a name refers to. */
export class Locals {
  private readonly tables = new Map<Node, ReadonlyMap<string, readonly Visible[]>>();

  constructor(private readonly isBinding: (identifier: Node) => boolean) {}

  find(name: string, place: Node): Lexical | undefined {
    let child = place;
    for (let binder = place.parent; binder; child = binder, binder = binder.parent) {
      if (isBinder(binder) && child.field !== 'alternative') {
        const visible = lastVisibleAt(this.tableOf(binder).get(name), place.start);
        if (visible) return { declaration: visible.binding, binder };
      }
      if (ITEMS_WITH_CODE.has(binder.type)) break;
    }
    return undefined;
  }

  bindingsIn(pattern: Node): Node[] {
    const bindings: Node[] = [];
    pattern.walk((node) => {
      if (isBarePattern(node) && this.isBinding(node)) bindings.push(node);
      return node === pattern || (node.field !== 'type' && node.field !== 'condition' && node.field !== 'value');
    });
    return bindings;
  }

  private tableOf(binder: Node): ReadonlyMap<string, readonly Visible[]> {
    const known = this.tables.get(binder);
    if (known) return known;
    const table = new Map<string, Visible[]>();
    for (const [pattern, from] of patternsOf(binder)) {
      for (const binding of this.bindingsIn(pattern)) {
        const earlier = table.get(nameOf(binding));
        // In `a(x) | b(x)` the first `x` stands for both.
        if (!earlier) table.set(nameOf(binding), [{ binding, from }]);
        else if (earlier.at(-1)?.from !== from) earlier.push({ binding, from });
      }
    }
    this.tables.set(binder, table);
    return table;
  }
}

function isBinder({ type }: Node): boolean {
  return STATEMENT_LISTS.has(type) || FUNCTIONS.has(type) || CLOSURES.has(type) || OTHER_BINDERS.has(type);
}

/** The node in which a binding is visible. */
export function binderOf(binding: Node): Node {
  let binder = binding;
  while (binder.parent && !isBinder(binder)) binder = binder.parent;
  return binder;
}

function lastVisibleAt(candidates: readonly Visible[] | undefined, offset: number): Visible | undefined {
  if (!candidates) return undefined;
  let [low, high] = [0, candidates.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((candidates[middle]?.from ?? Infinity) <= offset) low = middle + 1;
    else high = middle;
  }
  return candidates[low - 1];
}

/** Each pattern that a node introduces, in source order, with the offset from which its bindings are visible. */
function patternsOf(binder: Node): [Node, number][] {
  return binder.children.flatMap((child): [Node, number][] => {
    if (child.field === 'parameters') return [[child, child.end]];
    if (child.is('match_pattern'))
      return [[child, child.find('if')?.end ?? child.end], ...conditionPatterns(child.child('condition'))];
    if (child.field === 'pattern') return [[child, binder.get('body').start]];
    if (child.field === 'condition') return conditionPatterns(child);
    if (!child.is('let_declaration')) return [];
    const first: [Node, number] = [child.get('pattern'), child.find(',')?.start ?? child.end];
    const others = child.children.filter((part) => part.is('let_declarator'));
    return [first, ...others.map((other): [Node, number] => [other.get('pattern'), other.end])];
  });
}

function conditionPatterns(condition: Node | undefined): [Node, number][] {
  if (condition?.is('let_chain')) return condition.children.flatMap(conditionPatterns);
  return condition?.is('let_condition') ? [[condition.get('pattern'), condition.end]] : [];
}

export function findTypeParameter(name: string, place: Node): Lexical | undefined {
  for (let binder = place.parent; binder; binder = binder.parent) {
    if (!binder.type.endsWith('_item')) continue;
    const parameters = binder.child('type_parameters')?.namedChildren ?? [];
    const declaration = parameters
      .map((parameter) => parameter.child('name'))
      .find((node) => node && nameOf(node) === name);
    if (declaration) return { declaration, binder };
    if (!ownerOfMethod(binder)) break;
  }
  return undefined;
}
