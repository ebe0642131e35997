import { code, defineRule, withSpaceAfter, type Node } from '../../src/rule-api/index.js';

/** Method calls, indexing and `&` or `*` make the reference themselves, or take it away again. */
function wantsReference({ parent, field }: Node): boolean {
  return !(field === 'value' && parent?.is('field_expression', 'index_expression', 'reference_expression'));
}

export const slicingSugar = defineRule({
  id: 'slicing-sugar',
  retiredIn: '1.0',
  once: true,
  summary: '`v[]` became `v[..]`. In 0.12 slicing gave a reference by itself.',
  example: { before: 'fill(v[mut 1..3], w[]);', after: 'fill(&mut v[1..3], &w[..]);' },
  visit: {
    index_expression(node, edit, context) {
      const [index, mutable] = [node.child('index'), node.find('mutable_specifier')];
      if (mutable) edit.remove(withSpaceAfter(mutable));
      if (!index) edit.before(node.token(']'), '..');
      const isSlicing = !index || (index.is('range_expression') && index.text !== '..');
      const gaveReference = mutable !== undefined || context.file.release === '0.12';
      if (isSlicing && gaveReference && wantsReference(node))
        edit.replace(node, code`&${mutable ? 'mut ' : ''}${node}`);
    },
  },
});
