import {
  code,
  defineRule,
  isDereference,
  rootOfPlace,
  spanning,
  type Names,
  type Node,
} from '../../src/rule-api/index.js';
import { LOOPS } from '../loops/jumps.js';

/** Is the loop's iterator a place that must survive the loop? A `for` used to borrow it, and now takes it. */
function outlivesLoop(iterator: Node, loop: Node, names: Names): boolean {
  if (!iterator.is('identifier')) return rootOfPlace(iterator) !== undefined && !iterator.is('index_expression');
  const binding = names.bindingOf(iterator);
  if (!binding) return false;
  const isRepeated = loop.enclosing(...LOOPS, 'closure_expression')?.contains(binding) === false;
  return isRepeated || names.usesOf(binding).some((use) => use.start > iterator.start);
}

/** Does the loop's body use the iterator too, as in a parser that looks ahead? */
function isUsedInBody(iterator: Node, body: Node): boolean {
  return (
    rootOfPlace(iterator) !== undefined && body.descendants(iterator.type).some(({ text }) => text === iterator.text)
  );
}

export const borrowingFor = defineRule({
  id: 'borrowing-for',
  retiredIn: '1.0',
  once: true,
  summary: '`for` borrowed its iterator. Today it takes it, so one that is used again is passed by reference.',
  example: {
    before: 'for c in chars { if c == end { break; } } chars.next();',
    after: 'for c in chars.by_ref() { if c == end { break; } } chars.next();',
  },
  visit: {
    for_expression(node, edit, context) {
      const iterator = node.get('value');
      if (context.predates('0.7') || !outlivesLoop(iterator, node, context.model.names)) return;
      if (isUsedInBody(iterator, node.get('body'))) {
        edit.replace(
          spanning(node.token('for'), iterator),
          code`while let Some(${node.get('pattern')}) = ${iterator}.next()`,
        );
      } else {
        edit.replace(iterator, code`${isDereference(iterator) ? iterator.get('value') : iterator}.by_ref()`);
      }
    },
  },
});
