import { code, defineRule, withoutPointers, withSpaceAfter, type Model, type Node } from '../../src/rule-api/index.js';
import { LOOPS } from '../loops/jumps.js';
import { capturingClosure } from './ownership/liveness.js';
import { placeChangedAt } from './ownership/mutation.js';
import { needsOwnCaptures } from './uses/function-values.js';

/** The outermost closure that takes this use from outside. */
function borrowerOf(use: Node, variable: Node): Node | undefined {
  const closure = capturingClosure(use, variable);
  return closure && (borrowerOf(closure, variable) ?? closure);
}

/** Does `use` run while the closure is alive: as another closure of the same call, or before its variable's last use? */
function isDuring(closure: Node, use: Node, variable: Node, { names }: Model): boolean {
  const { parent } = closure;
  if (closure.contains(use) || !parent) return false;
  if (parent.is('arguments')) return borrowerOf(use, variable)?.parent === parent;
  if (!parent.is('let_declaration') || use.start < closure.end) return false;
  return names
    .bindingsIn(parent.get('pattern'))
    .flatMap((holder) => names.usesOf(holder))
    .some((call) => {
      const loop = call.enclosing(...LOOPS);
      return call.start > use.start || (loop !== undefined && !loop.contains(closure) && loop.contains(use));
    });
}

function needsCell(variable: Node, model: Model): boolean {
  const uses = model.names.usesOf(variable);
  const closures = new Set(uses.flatMap((use) => borrowerOf(use, variable) ?? []));
  const takesCopy = (closure: Node): boolean =>
    closure.find('move') !== undefined || needsOwnCaptures(model.types.expectedTypeOf(closure));
  if (closures.size === 0 || [...closures].some(takesCopy)) return false;
  const writes = uses.filter((use) => placeChangedAt(use, model)?.isOwned);
  return [...closures].some((closure) => {
    const isWriter = writes.some((use) => closure.contains(use));
    const expected = withoutPointers(model.types.expectedTypeOf(closure));
    if (isWriter && expected.kind === 'function' && expected.trait === 'Fn') return true;
    return (isWriter ? uses : writes).some((use) => isDuring(closure, use, variable, model));
  });
}

/** A `Cell` is only ever read or set as a whole. */
function fitsCell(variable: Node, { names, types }: Model): boolean {
  const type = types.typeOf(variable);
  return type.kind === 'primitive' && names.usesOf(variable).every((use) => !use.parent?.is('reference_expression'));
}

export const sharedCapture = defineRule({
  id: 'shared-capture',
  retiredIn: '0.9',
  once: true,
  summary: 'Closures could share a variable that one of them changes. Such a variable becomes a cell.',
  example: {
    before: 'let mut count = 0;\nboth(|| count += 1, || count += 2);',
    after: 'let count = Cell::new(0);\nboth(|| count.set(count.get() + 1), || count.set(count.get() + 2));',
  },
  visit: {
    let_declaration(node, edit, { model }) {
      const [variable, type, value] = [node.get('pattern'), node.child('type'), node.child('value')];
      if (!value || !variable.is('identifier') || !needsCell(variable, model)) return;
      const [cell, mutable] = [fitsCell(variable, model) ? 'Cell' : 'RefCell', node.find('mutable_specifier')];
      if (mutable) edit.remove(withSpaceAfter(mutable));
      if (type) edit.replace(type, code`::std::cell::${cell}<${type}>`);
      edit.replace(value, code`::std::cell::${cell}::new(${value})`);
    },
  },
});
