import { defineRule, type Visitor } from '../../src/rule-api/index.js';

const LATER_SPELLINGS = new Map([
  ['block', 'fn&'],
  ['lambda', 'fn@'],
  ['sendfn', 'fn~'],
]);

const respellKind: Visitor = (node, edit) => {
  const kind = node.child('kind') ?? node.child('trait');
  const spelling = kind && LATER_SPELLINGS.get(kind.text);
  if (kind && spelling) edit.replace(kind, spelling);
};

export const blockType = defineRule({
  id: 'block-type',
  retiredIn: '0.2',
  summary: '`block`, `lambda` and `sendfn` became `fn&`, `fn@` and `fn~`, which later steps take further.',
  example: { before: 'fn each(visit: block(i32)) {}', after: 'fn each(visit: fn&(i32)) {}' },
  visit: {
    block_type: respellKind,
    fn_closure_expression: respellKind,
    // Code from between releases kept the word after its keywords had moved on. It then reads as a trait like `Fn`.
    function_type(node, edit, context) {
      if (context.predates('0.4')) respellKind(node, edit, context);
    },
  },
});
