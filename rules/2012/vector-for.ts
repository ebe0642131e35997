import { between, code, defineRule, elementOf, isText, spanning, withoutPointers } from '../../src/rule-api/index.js';
import { itemPattern } from '../loops/item-pattern.js';

export const vectorFor = defineRule({
  id: 'vector-for',
  retiredIn: '0.3',
  once: true,
  summary: '`for x in v` went over a vector, or the bytes of a string, and left it usable.',
  example: { before: 'for word: str in words { show(word); }', after: 'for word in words.iter() { show(word); }' },
  visit: {
    for_expression(node, edit, { model: { types } }) {
      const [pattern, annotation, value] = [node.get('pattern'), node.child('type'), node.get('value')];
      if (value.is('range_expression')) return;
      if (annotation) edit.remove(spanning(between(pattern, annotation), annotation));
      const sequence = withoutPointers(types.typeOf(value));
      if (isText(sequence)) return edit.replace(value, code`${value}.bytes()`);
      edit.replace(value, code`${value}.iter()`);
      edit.replace(pattern, itemPattern(pattern, elementOf(sequence) ?? (annotation && types.typeOf(annotation))));
    },
  },
});
