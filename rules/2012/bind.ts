import {
  argumentsOf,
  calledExpression,
  code,
  defineRule,
  joined,
  withoutParentheses,
} from '../../src/rule-api/index.js';
import type { Code, Edit, Model, Node } from '../../src/rule-api/index.js';
import { capturesAnything } from '../closures/captures.js';

function isHole(argument: Node): boolean {
  return argument.is('placeholder_expression');
}

/** A literal, an item or a variable can stay in the closure: `move` copies the variable when the closure is made. */
function isSettled(expression: Node): boolean {
  const inner = withoutParentheses(expression);
  if (inner.is('unary_expression') && inner.find('-')) return inner.get('value').type.endsWith('_literal');
  return inner.type.endsWith('_literal') || inner.is('identifier', 'scoped_identifier', 'self', 'unit_expression');
}

function declaredNames(call: Node, { names }: Model): (string | undefined)[] {
  const parameters = names.itemAt(call.get('function'))?.node.child('parameters')?.namedChildren ?? [];
  return parameters.map((parameter) => parameter.child('pattern')?.descendants('identifier')[0]?.text);
}

function toClosure(node: Node, call: Node, edit: Edit, model: Model): void {
  const taken: string[] = [];
  const [statements, parameters]: [Code[], string[]] = [[], []];
  const fresh = (base: string): string => {
    const name = model.names.freshName(base, node, taken);
    taken.push(name);
    return name;
  };
  const evaluatedOnce = (expression: Node, base: string): Code => {
    if (isSettled(expression)) return expression;
    const name = fresh(base);
    statements.push(code`let ${name} = ${withoutParentheses(expression)}; `);
    return name;
  };

  const callee = calledExpression(call);
  const isMethod = callee.is('field_expression') && !model.types.fieldOf(callee);
  const target = isMethod ? callee.get('value') : callee;
  const boundTarget = evaluatedOnce(target, isMethod ? 'receiver' : 'callee');
  const afterTarget = { tree: call.tree, start: target.end, end: call.get('function').end };
  const bases = declaredNames(call, model);
  const passed = argumentsOf(call).map((argument, index) => {
    const base = bases[index] ?? 'arg';
    if (!isHole(argument)) return evaluatedOnce(argument, base);
    parameters.push(fresh(base));
    return parameters.slice(-1);
  });

  const captures = statements.length > 0 || capturesAnything(call, model.names);
  const closure = code`${captures ? 'move ' : ''}|${joined(parameters)}| ${boundTarget}${afterTarget}(${joined(passed)})`;
  edit.replace(node, statements.length > 0 ? code`{ ${statements}${closure} }` : closure);
}

export const bind = defineRule({
  id: 'bind',
  retiredIn: '0.3',
  summary: '`bind f(a, _)` and `f(a, _)` became closures. Bound arguments are still evaluated once, at that place.',
  example: {
    before: 'let add_next = bind add(next(), _);',
    after: 'let add_next = { let arg = next(); move |arg2| add(arg, arg2) };',
  },
  visit: {
    bind_expression: (node, edit, { model }) => toClosure(node, node.get('value'), edit, model),
    call_expression(node, edit, context) {
      // Today `V(_) = e` is a destructuring assignment, and macros take `_` as they please.
      if (!context.predates('0.4') || node.parent?.is('bind_expression') || !argumentsOf(node).some(isHole)) return;
      toClosure(node, node, edit, context.model);
    },
  },
});
