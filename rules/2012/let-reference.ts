import { code, defineRule, type Visitor } from '../../src/rule-api/index.js';

const borrowValue: Visitor = (node, edit) => {
  const [pattern, type, value] = [node.get('pattern'), node.child('type'), node.child('value')];
  if (!pattern.is('reference_pattern') || !value) return;
  edit.remove(pattern.token('&'));
  if (type) edit.before(type, '&');
  edit.replace(value, code`&${value}`);
};

export const letReference = defineRule({
  id: 'let-reference',
  retiredIn: '0.2',
  once: true,
  summary: '`let &r = e` made `r` a reference to `e`.',
  example: { before: 'let &first = pair.left;', after: 'let first = &pair.left;' },
  visit: { let_declaration: borrowValue, let_declarator: borrowValue },
});
