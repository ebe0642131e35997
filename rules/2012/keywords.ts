import { defineRule, joinPath, type Context, type Node, type Visitor } from '../../src/rule-api/index.js';

/** No variable could have these names, so in `table!(mod = names)` the word is the macro's own syntax. */
const ALWAYS_KEYWORDS = new Set('as const else enum fn for if impl let mod type unsafe use while'.split(' '));

const visitName: Visitor = (name, edit, context) => {
  const { text } = name;
  if (text === 'self' && isVariable(name, context)) {
    for (const node of [name, ...context.model.names.usesOf(name)]) edit.replace(node, substituteFor(text, context));
  } else if (needsSubstitute(name, context)) {
    edit.replace(name, substituteFor(text, context));
  } else if (joinPath([text]) !== text && !isSyntax(name)) {
    edit.replace(name, joinPath([text]));
  }
};

/** `cont` and `return` were names in 0.3, but are read as keywords for the sake of code from either side of it. */
const visitDisputedWord: Visitor = (expression, edit, { predates, model }) => {
  const word = predates('0.4') ? expression.find('cont', 'return') : undefined;
  if (word && model.names.lookup([word.text], 'value', word).kind !== 'library') edit.replace(word, `r#${word.text}`);
};

export const keywords = defineRule({
  id: 'keywords',
  retiredIn: '1.0',
  once: true,
  changesInterface: true,
  summary: 'Names that have since become keywords are written as raw identifiers.',
  example: { before: 'fn match(in: int, crate: int) {}', after: 'fn r#match(r#in: int, krate: int) {}' },
  caveat:
    '`crate`, `self`, `Self` and `super` have no raw form, so they become `krate`, `self_`, `Self_` and `super_`.',
  visit: {
    identifier: visitName,
    type_identifier: visitName,
    field_identifier: visitName,
    shorthand_field_identifier: visitName,
    crate: visitName,
    self: visitName,
    super: visitName,
    continue_expression: visitDisputedWord,
    return_expression: visitDisputedWord,
  },
});

/** Once no rule can take it for the old keyword, `cont` needs no escape. */
export const freedKeywords = defineRule({
  ...keywords,
  changesInterface: false,
  visit: {
    identifier(name, edit, context) {
      if (name.text === 'r#cont' && context.isNew(name)) edit.replace(name, 'cont');
    },
  },
});

function substituteFor(keyword: string, { model }: Context): string {
  return model.names.freshItemName(keyword === 'crate' ? 'krate' : `${keyword}_`);
}

/** To 0.6, `self` was a name like any other outside a method. */
function isVariable(name: Node, { predates, model }: Context): boolean {
  const { field, parent } = name;
  const mayBind = field === 'pattern' || parent?.is('closure_parameters') || parent?.type.endsWith('_pattern');
  return mayBind === true && predates('0.7') && model.names.isBinding(name);
}

/** Is this one of the keywords with no raw form, in use as a name? */
function needsSubstitute(name: Node, { predates }: Context): boolean {
  const { field, parent } = name;
  switch (name.text) {
    case 'crate':
      return predates('0.10') && !parent?.is('extern_crate_declaration', 'visibility_modifier');
    case 'super':
      return predates('0.6') && field !== 'path' && !parent?.is('scoped_identifier', 'use_wildcard');
    case 'self':
      return name.is('field_identifier') || (field === 'name' && parent?.is('function_item', 'mod_item') === true);
    case 'Self':
      // It was only ever a type, so as a value it is a variant.
      return name.is('identifier') && field !== 'path' && !parent?.is('token_tree');
    default:
      return false;
  }
}

/** Words that the parser leaves as names where they are not: in attributes, bounds and unread macro arguments. */
function isSyntax(name: Node): boolean {
  if (name.enclosing('attribute', 'token_tree_pattern')) return true;
  if (ALWAYS_KEYWORDS.has(name.text) && name.enclosing('token_tree') && name.field === 'left') return true;
  if (name.parent?.is('use_list')) return name.text === 'mod';
  if (name.parent?.is('trait_bounds') || name.previousSibling?.is('#')) return true;
  return name.parent?.is('token_tree') === true && !isWholeArgument(name);
}

function isWholeArgument({ previousSibling, nextSibling }: Node): boolean {
  return (previousSibling?.is('(', '[', ',') ?? false) && (nextSibling?.is(')', ']', ',') ?? false);
}
