import { between, defineRule, spanning } from '../../src/rule-api/index.js';

export const patternSpelling = defineRule({
  id: 'pattern-spelling',
  retiredIn: '0.9',
  summary: 'Patterns write `..` for the remaining fields and `..=` for `to`, and a variant has no dot after it.',
  example: {
    before: 'match s { Jump(*) => 1, Walk { steps: 1 to 5, _ } => 2 }',
    after: 'match s { Jump(..) => 1, Walk { steps: 1..=5, .. } => 2 }',
  },
  visit: {
    remaining_field_pattern: (node, edit) => edit.replace(node, '..'),
    dotted_variant_pattern: (node, edit) => edit.remove(node.token('.')),
    tuple_struct_pattern(node, edit, context) {
      // A variant without fields could be matched as `V()` or `V(*)`.
      if (!context.predates('1.0') || !node.namedChildren.slice(1).every((part) => part.is('remaining_field_pattern')))
        return;
      const found = context.model.names.resolve(node.get('type'));
      const isUnit =
        found.kind === 'item'
          ? found.item.node.is('enum_variant', 'struct_item') && !found.item.node.child('body')
          : found.kind === 'library' && ['none', 'None'].includes(found.segments.at(-1) ?? '');
      if (isUnit) edit.remove(spanning(node.token('('), node));
    },
    range_pattern(node, edit) {
      if (node.find('to')) edit.replace(between(node.get('left'), node.get('right')), '..=');
    },
  },
});
