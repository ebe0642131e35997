import { isBefore, withoutPointers, type Model, type Node } from '../../../src/rule-api/index.js';
import { accessOf, methodCallOn } from './access.js';
import { overlaps, placeOf, usesOf, wholePlaceOf, type Place } from './place.js';
import { reaches } from './reachability.js';

/** The innermost closure round a use that takes the variable from outside. */
export function capturingClosure(use: Node, variable: Node): Node | undefined {
  const closure = use.enclosing('closure_expression');
  return closure?.contains(variable) ? undefined : closure;
}

function isCalledOnce(closure: Node, model: Model): boolean {
  const call = closure.parent?.is('block', 'arguments') ? closure.enclosing('call_expression') : undefined;
  const pointer = /(?:^|::)(Box|Rc|Arc)::new$/.exec(call?.get('function').text ?? '')?.[1];
  if (pointer && pointer !== 'Box') return false;
  const wanted = (call && pointer ? [call, closure] : [closure])
    .map((node) => withoutPointers(model.types.expectedTypeOf(node)))
    .find((type) => type.kind === 'function' && type.trait !== undefined);
  // With no expectation, only a former `proc` owns its captures.
  if (wanted?.kind === 'function') return wanted.trait === 'FnOnce';
  const isStoredEarly =
    closure.enclosing('let_declaration', 'arguments')?.is('let_declaration') &&
    isBefore(model.crate.fileOf(closure.tree).release, '0.9');
  return closure.find('move') !== undefined && !isStoredEarly;
}

/** Is an earlier use still borrowing the variable when `node` runs? */
function isStillBorrowedBy(use: Node, node: Node, model: Model): boolean {
  const place = wholePlaceOf(use);
  const call = methodCallOn(place) ?? place.enclosing('call_expression');
  const closure = use.enclosing('closure_expression');
  const isLent =
    place.parent?.is('reference_expression') === true || (closure !== undefined && !closure.contains(node));
  if (call?.contains(node) && (isLent || call.get('function').contains(use))) return true;
  if (
    use.enclosing('for_expression')?.get('body').contains(node) &&
    use.enclosing('block') !== node.enclosing('block')
  ) {
    return use.enclosing('for_expression')?.get('value').contains(use) ?? false;
  }
  const holder = isLent && !closure?.find('move') ? use.enclosing('let_declaration') : undefined;
  if (
    !holder ||
    holder.contains(node) ||
    (call && holder.contains(call) && accessOf(call, model).kind === 'move' && !closure)
  )
    return false;
  const mayBorrow = (binding: Node): boolean => !['primitive', 'pointer'].includes(model.types.typeOf(binding).kind);
  return model.names
    .bindingsIn(holder.get('pattern'))
    .filter(mayBorrow)
    .some((each) => usesOf(each, model).some((later) => later.start > node.start));
}

/** Is the place's value needed after `node`, which would move it? Mentions inside `node` do not count. */
export function isNeededAfter(node: Node, place: Place, model: Model): boolean {
  const { variable } = place;
  if (!variable) return false;
  const closure = capturingClosure(node, variable);
  if (closure && !isCalledOnce(closure, model)) return true;
  const targets = usesOf(variable, model).filter((use) => {
    const whole = wholePlaceOf(use);
    const other = placeOf(whole, model);
    const isOverwritten = whole === use && whole.field === 'left' && whole.parent?.is('assignment_expression');
    return !isOverwritten && (!other || overlaps(place, other));
  });
  if (targets.some((use) => use.end <= node.start && !place.node.contains(use) && isStillBorrowedBy(use, node, model)))
    return true;
  const limit = closure?.find('move') ? closure : undefined;
  return reaches(node, { variable, targets, limit, stopsAtAssignment: true }, model);
}

/** Would moving out of the place at this node be refused today? */
export function mustBeKept(place: Place, at: Node, model: Model): boolean {
  return !place.isMovable || isNeededAfter(at, place, model);
}
