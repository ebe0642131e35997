import { between, code, defineRule, tailOf, type Code, type Node } from '../../src/rule-api/index.js';
import { passAsLastArgument } from '../closures/last-argument.js';

function bodyOf(closure: Node): Code {
  const [parameters, tail] = [closure.get('parameters'), tailOf(closure)];
  const needsBraces =
    closure.parent?.is('callback_for_expression', 'do_expression') === true || closure.text.includes('\n');
  const isOneExpression = tail !== undefined && tail !== parameters && closure.namedChildren.length === 2;
  return isOneExpression && !needsBraces ? tail : code`{${between(parameters, closure.token('}'))}}`;
}

export const blockClosure = defineRule({
  id: 'block-closure',
  retiredIn: '0.3',
  summary: '`{|x| e}` became `|x| e`, and goes inside the parentheses of the call that it follows.',
  example: { before: 'apply(3) {|n| n * n }', after: 'apply(3, |n| n * n)' },
  visit: {
    block_closure(node, edit) {
      const closure = code`${node.get('parameters')} ${bodyOf(node)}`;
      // An arm whose block starts with a bar would read as a block closure itself.
      const block = node.enclosing('block');
      const opensArm = block?.parent?.is('match_arm') === true && block.children[1]?.start === node.start;
      edit.replace(node, node.field === 'function' || opensArm ? code`(${closure})` : closure);
    },
    trailing_closure_expression: (node, edit) => passAsLastArgument(edit, node),
  },
});
