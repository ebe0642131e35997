import { code, prependStatements, type Code, type Context, type Edit, type Node } from '../../src/rule-api/index.js';
import { bodyOf, patternsOf } from './real-loop.js';

/** Does the body assign to elements of the vector? That was allowed while going over a `[mut T]`. */
export function assignsElements(vector: Node, closure: Node): boolean {
  return closure.descendants('assignment_expression', 'compound_assignment_expr').some((assignment) => {
    const target = assignment.get('left');
    return target.is('index_expression') && target.get('value').text === vector.text;
  });
}

/** The head of a loop that reads each element by its index as it gets there, and so sees what the body wrote. */
export function indexedLoopHead(edit: Edit, closure: Node, vector: Node, context: Context): Code {
  const patterns = patternsOf(closure, context);
  const [element, position] = patterns.toReversed();
  const index = position?.is('identifier') ? position.text : context.model.names.freshName('index', closure);
  const value = context.predates('0.4') ? code`${vector}[${index}]` : code`&${vector}[${index}].clone()`;
  if (element && !element.is('_')) prependStatements(edit, bodyOf(closure), [code`let ${element} = ${value};`]);
  return code`for ${index} in 0..${vector}.len() `;
}
