import { code, defineRule, preludeType } from '../../src/rule-api/index.js';
import { sharedValue } from '../2014/managed-box.js';

export const box = defineRule({
  id: 'box',
  retiredIn: '1.0',
  summary: '`box e` became `Box::new(e)`, and `box(GC) e` becomes `Rc::new(e)`.',
  example: { before: 'let answer = box 42;', after: 'let answer = Box::new(42);' },
  visit: {
    box_expression(node, edit, context) {
      const value = node.get('value');
      const place = node.child('place')?.namedChildren[0]?.text.split('::').at(-1) ?? 'HEAP';
      if (node.find('box') && place === 'HEAP') edit.replace(node, code`${preludeType('Box', context)}::new(${value})`);
      else if (node.find('box') && place === 'GC') edit.replace(node, sharedValue(value));
      else
        context.report(
          node,
          'A value can no longer be built in a place of its own choosing.',
          'Call a method of the allocator with the value.',
        );
    },
  },
});
