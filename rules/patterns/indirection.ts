import { withoutReferences, type Context, type Node } from '../../src/rule-api/index.js';
import { subpatternsOf } from './arms.js';

/** What a pattern looked through, or computed, that today's patterns cannot. */
export type Indirection =
  | { readonly kind: 'pointer'; readonly inner: Node; readonly isShared: boolean }
  | { readonly kind: 'text' | 'vector' | 'constant'; readonly inner: Node };

const POINTERS = ['owned_pattern', 'managed_pattern', 'box_pattern', 'storage_pattern'];
const STRINGS = ['string_literal', 'raw_string_literal'];

const INDIRECT_PATTERNS = [...POINTERS, 'constant_pattern', 'slice_pattern'];

export function indirectionOf(pattern: Node, context: Context): Indirection | undefined {
  if (pattern.is(...POINTERS)) {
    const inner = pattern.get('pattern');
    if (inner.is(...STRINGS)) return { kind: 'text', inner };
    if (inner.is('slice_pattern')) return { kind: 'vector', inner };
    return { kind: 'pointer', inner, isShared: pattern.is('managed_pattern') };
  }
  if (pattern.is('constant_pattern')) return { kind: 'constant', inner: pattern };
  if (pattern.is(...STRINGS)) return context.predates('0.4') ? { kind: 'text', inner: pattern } : undefined;
  if (!pattern.is('slice_pattern') || pattern.parent?.is('reference_pattern', ...POINTERS)) return undefined;
  const { kind } = withoutReferences(context.model.types.typeOf(pattern));
  return kind === 'array' || kind === 'slice' ? undefined : { kind: 'vector', inner: pattern };
}

/** `[a, b]` matched a reference to a slice, and bound the elements themselves. */
export function lacksAmpersand(pattern: Node, context: Context): boolean {
  if (!pattern.is('slice_pattern') || pattern.parent?.is('reference_pattern', ...POINTERS)) return false;
  return context.model.types.typeOf(pattern).kind === 'reference';
}

/** A cheap test that rules out most patterns. */
export function mayBeIndirect(pattern: Node, context: Context): boolean {
  if (pattern.is(...INDIRECT_PATTERNS) || (pattern.is(...STRINGS) && context.predates('0.4'))) return true;
  return subpatternsOf(pattern).some((part) => mayBeIndirect(part, context));
}
