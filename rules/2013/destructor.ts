import { defineRule, methodNamed, pathSegments, receiverOf } from '../../src/rule-api/index.js';

export const destructor = defineRule({
  id: 'destructor',
  retiredIn: '0.9',
  once: true,
  summary: '`finalize(&self)` and `drop(&self)` became `drop(&mut self)`.',
  example: {
    before: 'impl Drop for File { fn finalize(&self) {} }',
    after: 'impl Drop for File { fn drop(&mut self) {} }',
  },
  visit: {
    impl_item(node, edit) {
      const trait = node.child('trait');
      const method =
        trait && pathSegments(trait).at(-1)?.text === 'Drop' ? methodNamed(node, 'finalize', 'drop') : undefined;
      const receiver = method && receiverOf(method);
      if (!method || !receiver) return;
      edit.replace(method.get('name'), 'drop');
      edit.replace(receiver, '&mut self');
    },
  },
});
