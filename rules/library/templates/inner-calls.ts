import type { Node } from '../../../src/rule-api/index.js';

/** Paths and calls that the translation of a call round them has taken care of. Calls are visited from the outside in. */
const absorbed = new WeakSet<Node>();

export function absorb(...nodes: readonly Node[]): void {
  for (const node of nodes) absorbed.add(node);
}

export function isAbsorbed(node: Node): boolean {
  return absorbed.has(node);
}

/** Arguments that a template has made the receiver of a method, where a leading `&` is needless. */
const receivers = new WeakSet<Node>();

export function markAsReceiver(node: Node): void {
  receivers.add(node);
}

export function hasBecomeReceiver(node: Node): boolean {
  return receivers.has(node);
}
