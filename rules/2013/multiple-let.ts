import {
  between,
  defineRule,
  separatorAt,
  withSpaceAfter,
  type Edit,
  type Names,
  type Node,
} from '../../src/rule-api/index.js';

function makeMutable(edit: Edit, pattern: Node, names: Names): void {
  for (const binding of names.bindingsIn(pattern)) {
    if (!binding.parent?.find('ref')) edit.before(binding, 'mut ');
  }
}

export const multipleLet = defineRule({
  id: 'multiple-let',
  retiredIn: '0.7',
  summary: 'A `let` declares one pattern, and `mut` goes on each variable.',
  example: { before: 'let mut a = 1, (b, c) = pair;', after: 'let mut a = 1; let (mut b, mut c) = pair;' },
  visit: {
    let_declaration(node, edit, { model }) {
      const mutable = node.find('mutable_specifier');
      if (mutable && !node.get('pattern').is('identifier', 'metavariable', 'captured_pattern')) {
        edit.remove(withSpaceAfter(mutable));
        makeMutable(edit, node.get('pattern'), model.names);
      }
      for (const declarator of node.children.filter((child) => child.is('let_declarator'))) {
        const comma = declarator.previousSibling ?? declarator;
        const gap = between(comma, declarator);
        const trailingText = node.tree.text.slice(gap.start, gap.end).trimEnd();
        edit.replace(comma, ';');
        edit.replace(
          { ...gap, start: gap.start + trailingText.length },
          trailingText ? `\n${node.indentation}` : separatorAt(node),
        );
        if (mutable) makeMutable(edit, declarator.get('pattern'), model.names);
        edit.before(declarator, 'let ');
      }
    },
  },
});
