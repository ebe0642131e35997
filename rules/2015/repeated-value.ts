import { code, defineRule } from '../../src/rule-api/index.js';

export const repeatedValue = defineRule({
  id: 'array-repeat',
  retiredIn: '0.11',
  once: true,
  summary: 'An array could repeat an `@` box, which copied implicitly. An `Rc` must be cloned for each element.',
  example: {
    before: 'let slots = [@0, ..8];',
    after: 'let slots = { let item = Rc::new(0); [(); 8].map(|_| item.clone()) };',
  },
  visit: {
    array_expression(node, edit, { model: { names, types } }) {
      const [value, length] = [node.namedChildren[0], node.child('length')];
      if (!value || !length || types.isCopy(types.typeOf(value)) !== false) return;
      if (node.parent?.is('token_tree') || node.enclosing('const_item', 'static_item')) return;
      if (value.is('identifier', 'scoped_identifier')) {
        const element = value.is('identifier') && names.bindingOf(value) ? code`${value}.clone()` : value;
        edit.replace(node, code`[(); ${length}].map(|_| ${element})`);
      } else {
        const item = names.freshName('item', node);
        edit.replace(node, code`{ let ${item} = ${value}; [(); ${length}].map(|_| ${item}.clone()) }`);
      }
    },
  },
});
