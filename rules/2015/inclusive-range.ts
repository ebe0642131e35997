import { between, defineRule } from '../../src/rule-api/index.js';

export const inclusiveRange = defineRule({
  id: 'inclusive-range',
  retiredIn: '1.0',
  once: true,
  summary: 'The patterns `1..5` and `1...5` included their end. Today the first compiles and leaves it out.',
  example: { before: "match c { 'a'..'z' => 1, _ => 0 }", after: "match c { 'a'..='z' => 1, _ => 0 }" },
  visit: {
    range_pattern(node, edit) {
      const [left, right] = [node.child('left'), node.child('right')];
      if (left && right && node.find('..', '...')) edit.replace(between(left, right), '..=');
    },
  },
});
