import { defineRepair, type Fix } from '../../src/rule-api/index.js';

const renameInner: Fix = ({ primary: { node } }, edit, { model }) => {
  const method = node.enclosing('type_parameters')?.parent;
  const owner = method?.parent?.parent;
  if (!method || !owner?.is('impl_item', 'trait_item')) return;
  const isLifetime = node.text.startsWith("'");
  const mentions = method.descendants(...(isLifetime ? ['lifetime'] : ['type_identifier', 'identifier']));
  const taken = owner.descendants('lifetime').map(({ text }) => text.slice(1));
  const name = `${isLifetime ? "'" : ''}${model.names.freshName(node.text.replace("'", ''), owner, taken)}`;
  for (const mention of mentions.filter(({ text }) => text === node.text)) edit.replace(mention, name);
};

export const shadowedParameter = defineRepair({
  id: 'repair-shadowed-parameter',
  summary: 'Renames a method’s type or lifetime parameter that has the name of one of its impl’s.',
  example: {
    before: 'impl<T> Parser<T> { fn fail<T>(&self) -> T }',
    after: 'impl<T> Parser<T> { fn fail<T2>(&self) -> T2 }',
  },
  codes: ['E0403', 'E0496'],
  fixes: [renameInner],
});
