import { code, defineRule, renameMacro, withoutParentheses } from '../../src/rule-api/index.js';

export const assert = defineRule({
  id: 'assert',
  retiredIn: '0.6',
  summary: 'The keyword `assert` and the macro `fail_unless!` became `assert!`.',
  example: { before: 'assert n > 0;', after: 'assert!(n > 0);' },
  visit: {
    ...renameMacro('fail_unless', 'assert', '0.8'),
    assert_expression: (node, edit) => edit.replace(node, code`assert!(${withoutParentheses(node.get('value'))})`),
  },
});
