import { defineRepair, type CompilerError, type Fix, type Node } from '../../src/rule-api/index.js';
import { captureClone, writesForOthers } from './toolkit/captures.js';
import { cloning } from './toolkit/cloning.js';
import { closureAt } from './toolkit/places.js';
import { parseType } from './toolkit/reported-type.js';

function escapingClosure({ code, primary, marks }: CompilerError): Node | undefined {
  const captured = marks.find(({ label }) =>
    /^value captured here|^returns a (?:closure|reference)|is borrowed here/.test(label),
  );
  const isInner = /captured variable cannot escape|returns a closure/.test(primary.label);
  if (code === 'E0373' || isInner) return closureAt(primary) ?? primary.node.descendants('closure_expression')[0];
  return code === 'E0597' && captured ? closureAt(captured) : undefined;
}

/** A closure that outlives its frame held copies of what it used. */
const moveCaptures: Fix = (error, edit, context) => {
  const closure = escapingClosure(error);
  if (!closure || closure.find('move')) return;
  const isShared = context.model.names
    .capturesOf(closure)
    .some((binding) => writesForOthers(closure, binding, context));
  if (!isShared) edit.before(closure, 'move ');
};

/** It copied an argument that was passed by reference, too. */
const cloneBorrowedCaptures: Fix = ({ message, primary, marks }, edit, context) => {
  if (!/^lifetime may not live long enough|^borrowed data escapes/.test(message)) return;
  const parameter = marks.map(({ node }) => (node.is('parameter') ? node : node.enclosing('parameter'))).find(Boolean);
  const [binding, type] = [parameter?.child('pattern'), parameter?.child('type')];
  if (!binding?.is('identifier') || !type?.is('reference_type') || type.find('mutable_specifier')) return;
  const { names } = context.model;
  const scope = [primary.node, parameter?.parent?.parent].find(
    (node) => node?.descendants('closure_expression').length,
  );
  const closures = scope
    ?.descendants('closure_expression')
    .filter((it) => it.find('move') && names.capturesOf(it).includes(binding));
  const [closure] = closures ?? [];
  const target = parseType(type.get('type').text);
  const requirement = closure && !['str', 'slice'].includes(target.head) && cloning(target, binding, context);
  if (!closure || !requirement) return;
  requirement.meet(edit);
  captureClone(closure, binding, edit);
};

export const closureCaptures = defineRepair({
  id: 'repair-closure-captures',
  summary: 'Makes a closure that outlives its function own what it uses.',
  example: { before: 'Box::new(|x| x + step)', after: 'Box::new(move |x| x + step)' },
  caveat: 'A closure that assigns to a variable which is read later stays as it is.',
  codes: ['E0373', 'E0597', 'E0521', ''],
  fixes: [moveCaptures, cloneBorrowedCaptures],
});
