import { code, defineRule, type Node } from '../../src/rule-api/index.js';

const HEADS = ['if_expression', 'while_expression', 'match_expression', 'for_expression'];
const UNBRACKETED = [
  'binary_expression',
  'unary_expression',
  'reference_expression',
  'type_cast_expression',
  'field_expression',
  'call_expression',
  'let_condition',
];

function isInHead(node: Node): boolean {
  const { parent } = node;
  if (parent?.is(...HEADS)) return node.field === 'condition' || node.field === 'value';
  return parent?.is(...UNBRACKETED) === true && isInHead(parent);
}

export const structInCondition = defineRule({
  id: 'struct-in-condition',
  retiredIn: '0.11',
  summary: 'A struct literal in the head of an `if`, `match` or loop needs parentheses.',
  example: { before: 'if p == Point { x: 0 } { stop(); }', after: 'if p == (Point { x: 0 }) { stop(); }' },
  visit: {
    struct_expression(node, edit) {
      if (isInHead(node) && node.get('body').find('field_initializer')) edit.replace(node, code`(${node})`);
    },
  },
});
