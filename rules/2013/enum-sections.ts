import { defineRule } from '../../src/rule-api/index.js';

export const enumSections = defineRule({
  id: 'enum-sections',
  retiredIn: '0.6',
  summary: 'Fields shared by all variants, and enums nested in an enum, are reported.',
  example: {
    before: 'enum Shape { struct { id: u32 } Circle }',
    after: 'enum Shape { struct { id: u32 } Circle }',
  },
  caveat: 'Neither was ever fully implemented, so each needs a decision by a person.',
  visit: {
    shared_fields(node, _edit, context) {
      context.report(
        node,
        'An enum cannot have fields that all variants share.',
        'Put the fields and the enum in a struct.',
      );
    },
    enum_item(node, _edit, context) {
      if (!node.parent?.is('enum_variant_list')) return;
      context.report(
        node,
        'An enum cannot be nested in an enum.',
        'Declare it outside, and give a variant a field of that type.',
      );
    },
  },
});
