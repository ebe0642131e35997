import { angled, defineRule, typeArgumentsOf } from '../../../src/rule-api/index.js';

export const lifetimeArguments = defineRule({
  id: 'lifetime-arguments',
  retiredIn: '1.0',
  once: true,
  summary: 'A call could name the lifetimes of its function, which are now always inferred.',
  example: { before: "let n = first::<'static, u8>(BYTES);", after: 'let n = first::<u8>(BYTES);' },
  visit: {
    generic_function(node, edit) {
      const written = typeArgumentsOf(node);
      const types = written.filter((argument) => !argument.is('lifetime'));
      if (types.length < written.length)
        edit.replace(node, [node.get('function'), types.length > 0 ? ['::', angled(types)] : '']);
    },
  },
});
