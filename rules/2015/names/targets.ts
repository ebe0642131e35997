import { modulePath, type Item, type Module, type PathStep, type Target } from '../../../src/rule-api/index.js';

export function itemOfTarget(target: Target): Item | undefined {
  if (target.kind === 'library') return undefined;
  return target.kind === 'item' ? target.item : target.module.item;
}

export function isSameTarget(first: Target, second: Target): boolean {
  if (first.kind === 'module') return second.kind === 'module' && first.module === second.module;
  return first.kind === 'item' && second.kind === 'item' && first.item === second.item;
}

/** Is the item declared in a function, or in a module that is? No import can name it then. */
export function isLocal(item: Item | undefined): boolean {
  return item !== undefined && (item.block !== undefined || isLocal(item.module.item));
}

/** The path from the crate's root, or for a local item from its block. A variant's includes its enum. */
export function declaredPath(target: Target, from: Module): string[] {
  if (target.kind === 'library') return [...target.segments];
  const item = itemOfTarget(target);
  if (!item) return target.kind === 'module' ? [...modulePath(target.module, from.crate)] : [];
  const own = [...(item.owner ? [item.owner.name] : []), item.name];
  return item.block ? own : [...declaredPath({ kind: 'module', module: item.module }, from), ...own];
}

/** A path for use in code, which depends on no import. */
export function fullPath(target: Target, from: Module): string[] {
  const item = itemOfTarget(target);
  const path = declaredPath(target, from);
  if (item && !item.block && item.module === from) return path.slice(item.owner ? -2 : -1);
  return isLocal(item) ? path : ['', ...path];
}

/** The step, then those behind the globs that it went through. */
export function withInnerSteps(step: PathStep): PathStep[] {
  return step.inner ? [step, ...withInnerSteps(step.inner)] : [step];
}

export function isValue({ target }: PathStep): boolean {
  return target.kind === 'item' && ['function', 'constant', 'static', 'variant'].includes(target.item.kind);
}
