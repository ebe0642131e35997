import { defineRule, type Context, type Edit, type Node } from '../../src/rule-api/index.js';

const RENAMED = new Map([
  ['int', 'isize'],
  ['uint', 'usize'],
  ['float', 'f64'],
]);

function rename(node: Node, edit: Edit, context: Context): void {
  const name = RENAMED.get(node.text);
  if (!name || (name === 'f64' && !context.predates('0.9'))) return;
  if (context.model.names.lookup([node.text], 'type', node).kind === 'typeParameter') return;
  const item = context.model.names.itemAt(node, 'type');
  if (!item || item.kind === 'module') edit.replace(node, name);
}

export const int = defineRule({
  id: 'int',
  retiredIn: '1.0',
  once: true,
  summary: '`int`, `uint` and `float` became `isize`, `usize` and `f64`.',
  example: {
    before: 'fn half(n: int) -> uint { (n / 2) as uint }',
    after: 'fn half(n: isize) -> usize { (n / 2) as usize }',
  },
  visit: {
    type_identifier(node, edit, context) {
      if (node.field !== 'name' && node.field !== 'path') rename(node, edit, context);
    },
    // A lone word in a macro's arguments is read as an expression, though it may be a type.
    identifier(node, edit, context) {
      if (!RENAMED.has(node.text) || !node.parent?.is('token_tree')) return;
      const attribute = node.enclosing('attribute');
      if (attribute && attribute.children[0]?.text !== 'repr') return;
      const isPathSegment = node.nextSibling?.text.startsWith('::') || node.previousSibling?.text.endsWith('::');
      if (!isPathSegment && context.model.names.lookup([node.text], 'value', node).kind === 'library')
        rename(node, edit, context);
    },
  },
});
