import { defineRule } from '../../src/rule-api/index.js';

export const METHOD_OF_OPERATOR: ReadonlyMap<string, string> = new Map([
  ['+', 'add'],
  ['-', 'sub'],
  ['*', 'mul'],
  ['/', 'div'],
  ['%', 'rem'],
  ['&', 'bitand'],
  ['|', 'bitor'],
  ['^', 'bitxor'],
  ['<<', 'shl'],
  ['>>', 'shr'],
  ['unary-', 'neg'],
  ['unary!', 'not'],
  ['!', 'not'],
  ['[]', 'index'],
]);

export const operatorName = defineRule({
  id: 'operator-name',
  retiredIn: '0.4',
  changesInterface: true,
  summary: 'A method could be named after an operator. It gets the name of the matching trait method.',
  example: {
    before: 'impl money { fn +(&self, other: money) {} }',
    after: 'impl money { fn add(&self, other: money) {} }',
  },
  visit: {
    operator_name(node, edit, context) {
      const name = METHOD_OF_OPERATOR.get(node.text.replaceAll(' ', ''));
      if (name) edit.replace(node, node.previousSibling?.end === node.start ? ` ${name}` : name);
      else
        context.report(
          node,
          'A method can no longer be named after this operator.',
          'Give it a name, and call it by that.',
        );
    },
  },
});
