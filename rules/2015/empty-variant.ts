import { defineRule } from '../../src/rule-api/index.js';

export const emptyVariant = defineRule({
  id: 'empty-variant',
  retiredIn: '1.0-alpha',
  once: true,
  changesInterface: true,
  summary: 'A variant with empty parentheses was the same as one without.',
  example: { before: 'enum Field { Empty(), Full(u8) }', after: 'enum Field { Empty, Full(u8) }' },
  visit: {
    enum_variant(variant, edit, { model }) {
      const fields = variant.child('body');
      const item =
        fields?.is('ordered_field_declaration_list') &&
        fields.namedChildren.length === 0 &&
        model.names.itemOf(variant);
      if (!fields || !item) return;
      edit.remove(fields);
      for (const path of model.names.referencesTo(item)) {
        const use = path.parent?.is('tuple_struct_pattern', 'call_expression') ? path.parent : undefined;
        const isEmpty = (use?.child('arguments')?.children.length ?? 2) === 2;
        if (use?.start === path.start && isEmpty) edit.remove({ tree: use.tree, start: path.end, end: use.end });
      }
    },
  },
});
