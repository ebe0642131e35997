import { defineRule, type Node } from '../../src/rule-api/index.js';

function needsConstant(use: Node): boolean {
  for (let node: Node | undefined = use; node && !node.is('block'); node = node.parent) {
    if (node.field === 'condition' || node.is('reference_expression')) return false;
    if (node.field === 'length' || node.field === 'pattern' || node.type.endsWith('_pattern')) return true;
    if (node.is('enum_variant', 'const_item', 'static_item')) return true;
  }
  return false;
}

/** Only a `Sync` value can be a static. */
function mayBeUnsharable(item: Node): boolean {
  const type = item.get('type');
  const hasCast = item
    .child('value')
    ?.descendants('type_cast_expression')
    .some((cast) => cast.get('type').is('reference_type', 'pointer_type'));
  return hasCast === true || type.descendants('pointer_type', 'dynamic_type').length > 0;
}

export const constants = defineRule({
  id: 'constants',
  retiredIn: '1.0-alpha',
  once: true,
  summary: 'A `static` becomes a `const` where it is used as one, and a foreign `const` becomes a `static`.',
  example: {
    before: 'static SIZE: usize = 4;\ntype Row = [u8; SIZE];',
    after: 'const SIZE: usize = 4;\ntype Row = [u8; SIZE];',
  },
  visit: {
    static_item(node, edit, { model: { names } }) {
      const item = names.itemOf(node);
      if (!item || node.find('mutable_specifier') || !node.child('value')) return;
      if (mayBeUnsharable(node) || names.referencesTo(item).some(needsConstant))
        edit.replace(node.token('static'), 'const');
    },
    const_item(node, edit) {
      if (node.parent?.parent?.is('foreign_mod_item')) edit.replace(node.token('const'), 'static');
    },
  },
});
