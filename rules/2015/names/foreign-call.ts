import { defineRule, type Node } from '../../../src/rule-api/index.js';

export const foreignCall = defineRule({
  id: 'foreign-call',
  retiredIn: '0.7',
  once: true,
  summary: 'A call to a foreign function goes into an `unsafe` block.',
  example: { before: 'let y = m::cos(x);', after: 'let y = unsafe { m::cos(x) };' },
  visit: {
    call_expression: (call, edit, context) => {
      const isForeign = (node: Node): boolean =>
        node.is('call_expression') && context.model.names.itemAt(node.get('function'))?.isForeign === true;
      if (!isForeign(call)) return;
      for (let outer = call.parent; outer; outer = outer.parent) {
        if (outer.is('unsafe_block') || isForeign(outer) || outer.find('function_modifiers')?.find('unsafe')) return;
        if (outer.is('function_item')) break;
      }
      edit.replace(call, ['unsafe { ', call, ' }']);
    },
  },
});
