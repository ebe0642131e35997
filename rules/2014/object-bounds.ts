import { code, defineRule } from '../../src/rule-api/index.js';

export const objectBounds = defineRule({
  id: 'object-bounds',
  retiredIn: '0.11',
  summary: 'The bounds of a trait object follow a `+`, not a colon.',
  example: { before: 'fn run(job: Box<Job:Send>) {}', after: 'fn run(job: Box<Job + Send>) {}' },
  visit: {
    object_type(node, edit) {
      const bounds = node.get('bounds').namedChildren.map((bound) => code` + ${bound}`);
      const object = code`${node.get('trait')}${node.child('type_arguments') ?? ''}${bounds}`;
      const needsParentheses = bounds.length > 0 && node.parent?.is('reference_type', 'pointer_type');
      edit.replace(node, needsParentheses ? code`(${object})` : object);
    },
    // `&Tr + Send` was accepted to 0.12.
    bounded_type(node, edit, context) {
      if (node.parent?.is('bounded_type', 'function_type') || !context.predates('1.0')) return;
      let first = node;
      while (first.is('bounded_type') && first.children[0]) first = first.children[0];
      if (!first.is('reference_type', 'pointer_type')) return;
      const object = { tree: node.tree, start: first.get('type').start, end: node.end };
      edit.replace(object, code`(${object})`);
    },
  },
});
