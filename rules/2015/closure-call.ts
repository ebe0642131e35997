import { argumentsOf, between, code, defineRule, joined, separatorAt } from '../../src/rule-api/index.js';
import type { Context, Edit, Node } from '../../src/rule-api/index.js';

const CALL_METHODS = ['call', 'call_mut', 'call_once'];

function callDirectly(edit: Edit, call: Node, { model: { types } }: Context): void {
  const [method, [tuple, ...others]] = [call.get('function'), argumentsOf(call)];
  if (!CALL_METHODS.includes(method.get('field').text) || others.length > 0) return;
  const closure = method.get('value');
  if (!tuple?.is('tuple_expression', 'unit_expression') || !types.signatureOf(types.typeOf(closure), call)) return;
  const end = tuple.children.at(-2)?.is(',') ? tuple.children.at(-2) : undefined;
  const given = between(tuple.token('('), end ?? tuple.token(')'));
  edit.replace(call, closure.is('field_expression') ? code`(${closure})(${given})` : code`${closure}(${given})`);
}

/** `f(f(x))` borrows a `FnMut` twice at once, so its arguments are evaluated first. */
function hoistArguments(edit: Edit, call: Node, { model: { names, types } }: Context): void {
  const callee = call.get('function');
  const given = argumentsOf(call);
  const last = given.findLastIndex((argument) =>
    argument.descendants('call_expression').some((inner) => inner.get('function').text === callee.text),
  );
  if (last < 0 || !names.bindingOf(callee)) return;
  if (types.signatureOf(types.typeOf(callee), call)?.trait !== 'FnMut') return;
  const taken: string[] = [];
  const statements = given.slice(0, last + 1).map((argument) => {
    taken.push(names.freshName('inner', call, taken));
    return code`let ${taken.slice(-1)} = ${argument};`;
  });
  const passed = given.map((argument, index) => taken[index] ?? argument);
  const isTail = call.parent?.is('block') === true;
  const hoisted = joined([...statements, code`${callee}(${joined(passed)})`], isTail ? separatorAt(call) : ' ');
  edit.replace(call, isTail ? hoisted : code`{ ${hoisted} }`);
}

export const closureCall = defineRule({
  id: 'closure-call',
  retiredIn: '1.0',
  once: true,
  summary: '`f.call((x,))` is `f(x)`, and a `FnMut` cannot be called among its own arguments.',
  example: { before: 'step(step(start))', after: '{ let inner = step(start); step(inner) }' },
  visit: {
    call_expression(node, edit, context) {
      const callee = node.get('function');
      if (callee.is('field_expression')) callDirectly(edit, node, context);
      else if (callee.is('identifier')) hoistArguments(edit, node, context);
    },
  },
});
