import {
  code,
  defineRule,
  isRepeatable,
  replaceWithStatements,
  rootOfPlace,
  type Node,
} from '../../src/rule-api/index.js';

function isElementOfSameVector(left: Node, right: Node): boolean {
  const areElements = left.is('index_expression') && right.is('index_expression');
  return areElements && left.get('value').text === right.get('value').text && isRepeatable(left.get('value'));
}

/** The borrow checker tells fields apart, but not elements, and not a place from a part of it. */
function mayOverlap(left: Node, right: Node): boolean {
  const root = rootOfPlace(left);
  if (!root || root.text !== rootOfPlace(right)?.text) return false;
  const areFields = left.is('field_expression') && right.is('field_expression') && left.text !== right.text;
  return !areFields || left.get('value') !== root || !right.get('value').is('identifier', 'self');
}

export const swap = defineRule({
  id: 'swap',
  retiredIn: '0.7',
  summary: '`a <-> b` became `mem::swap`, or the `swap` method for two elements of one vector.',
  example: { before: 'v[i] <-> v[j];', after: 'v.swap(i, j);' },
  visit: {
    swap_expression(node, edit, { model }) {
      const [left, right] = [node.get('left'), node.get('right')];
      if (isElementOfSameVector(left, right)) {
        edit.replace(node, code`${left.get('value')}.swap(${left.get('index')}, ${right.get('index')})`);
      } else if (mayOverlap(left, right) && isRepeatable(node)) {
        const held = model.names.freshName('held', node.enclosing('function_item') ?? node);
        replaceWithStatements(edit, node, [
          code`let ${held} = ${left};`,
          code`${left} = ${right};`,
          code`${right} = ${held};`,
        ]);
      } else {
        edit.replace(node, code`::std::mem::swap(&mut ${left}, &mut ${right})`);
      }
    },
  },
});
