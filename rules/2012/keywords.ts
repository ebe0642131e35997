import { defineRule, joinPath, type Edit, type Node, type Visitor } from '../../src/rule-api/index.js';

/** These have no raw form. */
const RESERVED_OUTRIGHT = new Set(['crate', 'super', 'self', 'Self']);

const escapeName: Visitor = (name, edit, context) => {
  const { text } = name;
  if (RESERVED_OUTRIGHT.has(text)) {
    if (isUsersOwnName(name, context.predates('0.6'), context.predates('0.10'))) edit.replace(name, `${text}_`);
  } else if (joinPath([text]) !== text && !isSyntax(name)) {
    edit.replace(name, joinPath([text]));
  }
};

function isUsersOwnName(name: Node, isSuperFree: boolean, isCrateFree: boolean): boolean {
  if (name.text === 'crate') return isCrateFree && !name.parent?.is('extern_crate_declaration', 'visibility_modifier');
  if (name.text === 'super') return isSuperFree && !(name.field === 'path' && name.enclosing('use_declaration'));
  // A method's receiver, the type `self` and the `self::` of a path are syntax.
  return name.is('field_identifier') || (name.field === 'name' && name.parent?.is('function_item', 'mod_item') === true);
}

/** Words that the parser leaves as names where they are not: in attributes, bounds and unread macro arguments. */
function isSyntax(name: Node): boolean {
  if (name.enclosing('attribute', 'token_tree_pattern')) return true;
  if (name.parent?.is('use_list')) return name.text === 'mod';
  if (name.parent?.is('trait_bounds')) return true;
  return name.parent?.is('token_tree') === true && !isWholeArgument(name);
}

function isWholeArgument({ previousSibling, nextSibling }: Node): boolean {
  return (previousSibling?.is('(', '[', ',') ?? false) && (nextSibling?.is(')', ']', ',') ?? false);
}

/** Outside a method, `self` was a name like any other. */
function renameSelfVariable(binding: Node, edit: Edit, uses: readonly Node[]): void {
  for (const node of [binding, ...uses]) edit.replace(node, 'self_');
}

export const keywords = defineRule({
  id: 'keywords',
  retiredIn: '1.0',
  once: true,
  changesInterface: true,
  summary: 'Names that have since become keywords are written as raw identifiers.',
  example: { before: 'fn match(in: int, crate: int) {}', after: 'fn r#match(r#in: int, crate_: int) {}' },
  caveat: '`crate`, `self` and `super` have no raw form, so they get a trailing `_`.',
  visit: {
    identifier: (name, edit, context) => (name.text === 'self' ? visitSelf : escapeName)(name, edit, context),
    type_identifier: escapeName,
    field_identifier: escapeName,
    shorthand_field_identifier: escapeName,
    crate: escapeName,
    super: escapeName,
    self: (name, edit, context) => visitSelf(name, edit, context),
  },
});

const visitSelf: Visitor = (name, edit, context) => {
  const mayBind = name.field === 'pattern' || name.parent?.is('closure_parameters') || name.parent?.type.endsWith('_pattern');
  if (!mayBind || !context.predates('0.7')) return escapeName(name, edit, context);
  const { names } = context.model;
  if (names.isBinding(name)) renameSelfVariable(name, edit, names.usesOf(name));
};
