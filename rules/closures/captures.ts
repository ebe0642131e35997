import { type Names, type Node } from '../../src/rule-api/index.js';

export function capturesAnything(closure: Node, names: Names): boolean {
  return closure.descendants('self').length > 0 || names.capturesOf(closure).length > 0;
}

/** Does the closure assign to a variable outside it? Only one that borrows its surroundings could. */
export function assignsToCapture(closure: Node, names: Names): boolean {
  return closure.descendants('assignment_expression', 'compound_assignment_expr').some((assignment) => {
    const target = assignment.get('left');
    const binding = target.is('identifier') ? names.bindingOf(target) : undefined;
    return binding !== undefined && !closure.contains(binding);
  });
}
