import { code, defineRule, renameMacro, withoutParentheses } from '../../src/rule-api/index.js';

export const failKeyword = defineRule({
  id: 'fail-keyword',
  retiredIn: '0.6',
  summary: 'The keyword `fail` and the macro `die!` became `fail!`.',
  example: { before: 'if empty { fail "no input"; }', after: 'if empty { fail!("no input"); }' },
  visit: {
    ...renameMacro('die', 'fail', '0.7'),
    fail_expression(node, edit) {
      const message = node.child('value');
      const isGiven = message !== undefined && !message.is('unit_expression');
      edit.replace(node, isGiven ? code`fail!(${withoutParentheses(message)})` : 'fail!()');
    },
  },
});
