import { between, code, defineRule, spanning, withSpaceAfter } from '../../src/rule-api/index.js';

export const closureBounds = defineRule({
  id: 'closure-bounds',
  retiredIn: '0.11',
  summary: "A closure type's lifetime and a procedure's bounds moved after the parameters.",
  example: {
    before: "struct Hooks<'a> { keep: 'a |i32| -> bool, job: proc:Send() }",
    after: "struct Hooks<'a> { keep: |i32|: 'a -> bool, job: proc(): Send }",
  },
  visit: {
    closure_type(node, edit) {
      const [lifetime, bounds] = [node.child('lifetime'), node.child('bounds')];
      if (!lifetime) return;
      edit.remove(withSpaceAfter(lifetime));
      if (!bounds) edit.after(node.get('parameters'), code`: ${lifetime}`);
      else edit.after(bounds, code`${bounds.namedChildren.length > 0 ? ' +' : ''} ${lifetime}`);
    },
    proc_type(node, edit) {
      const [bounds, parameters] = [node.child('bounds'), node.get('parameters')];
      if (!bounds || bounds.start > parameters.start) return;
      const [first] = bounds.namedChildren;
      edit.remove(spanning(bounds, between(bounds, bounds.nextSibling ?? parameters)));
      edit.after(parameters, first ? code`: ${spanning(first, bounds)}` : ':');
    },
  },
});
