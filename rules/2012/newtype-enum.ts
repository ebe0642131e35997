import { code, defineRule, spanning } from '../../src/rule-api/index.js';

export const newtypeEnum = defineRule({
  id: 'newtype-enum',
  retiredIn: '0.6',
  summary: '`enum t = u;` became a tuple struct.',
  example: { before: 'enum id = u32;', after: 'struct id(u32);' },
  visit: {
    newtype_enum_item(node, edit) {
      const type = node.get('type');
      const head = code`struct ${node.get('name')}${node.child('type_parameters') ?? ''}`;
      edit.replace(spanning(node.token('enum', 'tag'), type), code`${head}(${type})`);
    },
  },
});
