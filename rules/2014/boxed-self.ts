import { code, defineRule, preludeType } from '../../src/rule-api/index.js';
import { sharedType } from './managed-box.js';

export const boxedSelf = defineRule({
  id: 'boxed-self',
  retiredIn: '0.12',
  summary: '`~self` and `@self` became `self: Box<Self>` and `self: Rc<Self>`.',
  example: { before: 'trait Job { fn run(~self); }', after: 'trait Job { fn run(self: Box<Self>); }' },
  caveat:
    '`@mut self` becomes `&mut self`, since `Rc<RefCell<Self>>` cannot be a receiver. The cell stays borrowed for the call.',
  visit: {
    self_parameter(node, edit, context) {
      const isMutable = node.find('mutable_specifier') !== undefined;
      if (node.find('~')) edit.replace(node, `${isMutable ? 'mut ' : ''}self: ${preludeType('Box', context)}<Self>`);
      else if (node.find('@')) edit.replace(node, isMutable ? '&mut self' : code`self: ${sharedType('Self')}`);
    },
  },
});
