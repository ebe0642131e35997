import { between, code, defineRule, spanning } from '../../src/rule-api/index.js';
import { respellProcedure } from '../closures/position.js';

export const proc = defineRule({
  id: 'proc',
  retiredIn: '1.0-alpha',
  summary: '`proc(x) e` became `move |x| e`, and its type `FnOnce`.',
  example: {
    before: 'fn job(n: i32) -> proc(i32) -> i32 { proc(m) m + n }',
    after: 'fn job(n: i32) -> Box<dyn FnOnce(i32) -> i32> { Box::new(move |m| m + n) }',
  },
  changesInterface: true,
  visit: {
    proc_type: (node, edit, context) => respellProcedure(edit, node, context),
    proc_expression(node, edit) {
      const parameters = node.get('parameters');
      const gap = node.tree.text[parameters.end]?.trim() ? ' ' : '';
      edit.replace(
        spanning(node, parameters),
        code`move |${between(parameters.token('('), parameters.token(')'))}|${gap}`,
      );
      if (node.child('return_type') && !node.get('body').is('block'))
        edit.replace(node.get('body'), code`{ ${node.get('body')} }`);
    },
  },
});
