import { defineRule, type Visitor } from '../../src/rule-api/index.js';

const LATER_SPELLINGS: Readonly<Record<string, string>> = { block: 'fn&', lambda: 'fn@', sendfn: 'fn~' };

const respellKind: Visitor = (node, edit) => {
  const kind = node.get('kind');
  const spelling = LATER_SPELLINGS[kind.text];
  if (spelling) edit.replace(kind, spelling);
};

export const blockType = defineRule({
  id: 'block-type',
  retiredIn: '0.2',
  summary: '`block`, `lambda` and `sendfn` became `fn&`, `fn@` and `fn~`, which later steps take further.',
  example: { before: 'fn each(visit: block(i32)) {}', after: 'fn each(visit: fn&(i32)) {}' },
  visit: { block_type: respellKind, fn_closure_expression: respellKind },
});
