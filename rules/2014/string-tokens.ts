import { defineRule, preludeType, spanning, type Visitor } from '../../src/rule-api/index.js';

/** Among a macro's arguments `~str` is two loose tokens, or reads as a box round a variable. */
const respell: Visitor = (sigil, edit, context) => {
  const { nextSibling: name, parent } = sigil;
  if (name?.text !== 'str' || !parent?.is('token_tree', 'owned_expression', 'managed_expression')) return;
  const isPathStart = name.nextSibling?.is('::') === true;
  if (isPathStart || !sigil.enclosing('token_tree') || context.model.names.bindingOf(name)) return;
  const type = sigil.is('~') ? preludeType('String', context) : '::std::rc::Rc<str>';
  if (parent.is('token_tree')) edit.replace(spanning(sigil, name), type);
  else edit.replace(parent, type);
};

export const stringTokens = defineRule({
  id: 'string-tokens',
  retiredIn: '0.11',
  summary: 'The types `~str` and `@str` are respelled in macro arguments that have a syntax of their own.',
  example: { before: 'field!(name: ~str => title);', after: 'field!(name: String => title);' },
  visit: { '~': respell, '@': respell },
});
