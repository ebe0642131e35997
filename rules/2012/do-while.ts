import {
  appendToBlock,
  between,
  code,
  defineRule,
  spanning,
  statementOf,
  withoutParentheses,
} from '../../src/rule-api/index.js';
import type { Code, Names, Node } from '../../src/rule-api/index.js';
import { loopJumpsIn } from '../loops/jumps.js';

/** Would the condition, moved to the end of the body, see one of the body's variables in place of its own? */
function isShadowed(condition: Node, body: Node, names: Names): boolean {
  const outer = new Set(
    names
      .capturesOf(condition)
      .filter((each) => !body.contains(each))
      .map((each) => each.text),
  );
  return body.children.some(
    (statement) =>
      statement.is('let_declaration') && names.bindingsIn(statement.get('pattern')).some(({ text }) => outer.has(text)),
  );
}

export const doWhile = defineRule({
  id: 'do-while',
  retiredIn: '0.3',
  summary: '`do {..} while c` became a `loop` that tests at its end.',
  example: { before: 'do { n /= 2; } while n > 1;', after: 'loop { n /= 2; if !(n > 1) { break; } }' },
  visit: {
    do_while_expression(node, edit, { model: { names } }) {
      const [body, condition] = [node.get('body'), withoutParentheses(node.get('condition'))];
      const negated: Code =
        condition.find('!') && condition.is('unary_expression') ? condition.get('value') : code`!${condition}`;
      const test = code`if ${negated} { break; }`;
      const continues = loopJumpsIn(body).filter((jump) => jump.is('continue_expression'));
      const label = continues.length > 0 ? `'${names.freshName('pass', node)}` : undefined;
      edit.replace(node.token('do'), 'loop');
      edit.remove(spanning(between(body, node.token('while')), statementOf(node) ?? node));
      if (label) {
        for (const jump of continues) edit.replace(jump, `break ${label}`);
        for (const jump of loopJumpsIn(body)) if (jump.is('break_expression')) edit.after(jump, ` ${label}es`);
        edit.before(node.token('do'), `${label}es: `);
      }
      if (label ?? (!body.is('block') || isShadowed(condition, body, names))) {
        edit.replace(body, code`{ ${label ? `${label}: ` : ''}${body} ${test} }`);
      } else {
        appendToBlock(edit, body, test);
      }
    },
  },
});
