import { code, defineRule, withSpaceAfter } from '../../src/rule-api/index.js';

export const unsizedMarker = defineRule({
  id: 'unsized-marker',
  retiredIn: '1.0-alpha',
  summary: '`Sized? T` and `type T` became `T: ?Sized`, and a trait needs no `for Sized?`.',
  example: { before: 'fn size<Sized? T>(x: &T) {}', after: 'fn size<T: ?Sized>(x: &T) {}' },
  visit: {
    unsized_marker(node, edit) {
      const { parent, previousSibling } = node;
      if (parent?.is('trait_item')) {
        const start = previousSibling?.previousSibling?.end ?? node.start;
        return edit.remove({ tree: node.tree, start, end: node.end });
      }
      const name = parent?.child('name');
      const bounds = parent?.child('bounds');
      edit.remove(withSpaceAfter(node));
      if (bounds) edit.after(bounds.token(':'), ' ?Sized +');
      else if (name) edit.replace(name, code`${name}: ?Sized`);
    },
  },
});
