import { between, defineRule, spanning, type Node, type Visitor } from '../../src/rule-api/index.js';

function isLabelInScope(name: Node): boolean {
  let loop = name.enclosing('loop_expression');
  while (loop && loop.child('name')?.text !== name.text) loop = loop.enclosing('loop_expression');
  return loop !== undefined;
}

const quoteLabel: Visitor = (node, edit) => {
  const name = node.find('identifier');
  if (name && isLabelInScope(name)) edit.replace(name, `'${name.text}`);
};

export const loopLabel = defineRule({
  id: 'loop-label',
  retiredIn: '0.7',
  summary: 'A label is written like a lifetime, before its loop.',
  example: { before: 'loop outer: { break outer; }', after: "'outer: loop { break 'outer; }" },
  visit: {
    loop_expression(node, edit) {
      const name = node.child('name');
      if (!name) return;
      const label = name.is('label') ? name.text : `'${name.text}`;
      edit.replace(spanning(node, between(name, node.get('body'))), `${label}: loop `);
    },
    break_expression: quoteLabel,
    continue_expression: quoteLabel,
  },
});
