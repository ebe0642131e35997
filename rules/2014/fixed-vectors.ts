import { defineRule, type Edit, type Node } from '../../src/rule-api/index.js';

function useSemicolon(node: Node, edit: Edit): void {
  const length = node.child('length');
  if (!length || node.find(';')) return;
  const element = node.namedChildren.at(-2);
  if (element) edit.replace({ tree: node.tree, start: element.end, end: length.start }, '; ');
}

export const fixedVectors = defineRule({
  id: 'fixed-vectors',
  retiredIn: '1.0-alpha',
  summary: '`[T, ..n]`, `[T * n]` and `[e, ..n]` became `[T; n]` and `[e; n]`.',
  example: { before: 'let row: [u8, ..4] = [0, ..4];', after: 'let row: [u8; 4] = [0; 4];' },
  visit: {
    array_type: useSemicolon,
    array_expression(node, edit, context) {
      // Today, `[..a, ..b]` is two ranges.
      if (context.predates('1.0') && !node.find('range_expression')) useSemicolon(node, edit);
    },
  },
});
