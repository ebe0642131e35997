import { isLibraryType, type Node, type RepairContext, type RepairEdit } from '../../../src/rule-api/index.js';
import { isWritten } from './places.js';

/** Is the binding declared `mut`? */
export function isMutable(binding: Node): boolean {
  return binding.previousSibling?.is('mutable_specifier') ?? false;
}

/** Might the closure change a variable that is read after it? Then it must not work on a copy. */
export function writesForOthers(closure: Node, binding: Node, { model }: RepairContext): boolean {
  const uses = model.names.usesOf(binding);
  const mayWrite = (use: Node): boolean =>
    isWritten(use) || use.parent?.parent?.field === 'arguments' || use.parent?.field === 'function';
  const isCell = isLibraryType(model.types.typeOf(binding), 'Cell', 'RefCell');
  const writes = isCell || (isMutable(binding) && uses.some((use) => closure.contains(use) && mayWrite(use)));
  return writes && uses.some((use) => use.start >= closure.end || (isCell && !closure.contains(use)));
}

/** Gives a closure its own clone of a variable: `{ let a = a.clone(); move || .. }`. */
export function captureClone(closure: Node, binding: Node, edit: RepairEdit): void {
  const statement = `let ${isMutable(binding) ? 'mut ' : ''}${binding.text} = ${binding.text}.clone();`;
  const block = closure.parent?.is('block') && closure.previousSibling?.text.endsWith('.clone();');
  edit.addToList(closure, { side: 'before', open: block ? '' : '{ ', separator: ' ', close: ' ' }, statement);
  if (!block) edit.addToList(closure, { side: 'after', open: ' ', separator: '', close: '' }, '}');
}
