import { defineRule, delimitersOf, joinPath } from '../../src/rule-api/index.js';
import { defineByExample } from './macro-by-example.js';

const RENAMED = new Map([
  ['ident_to_str', 'stringify'],
  ['mod', 'module_path'],
]);

const QUOTATION = [
  'syntax quotations are gone, with the compiler plugins that used them',
  'Build this syntax by hand, or with the `quote` crate.',
] as const;

export const poundMacro = defineRule({
  id: 'pound-macro',
  retiredIn: '0.5',
  summary: '`#name[..]` became `name!(..)`, and `#macro` became `macro_rules!`.',
  example: {
    before: '#macro[[#twice[x], x * 2]];\n#fmt["%d", #twice[n]]',
    after: 'macro_rules! twice { ($x:expr) => ($x * 2) }\nfmt!("%d", twice!(n))',
  },
  visit: {
    macro_invocation(node, edit, context) {
      const pound = node.find('#');
      if (!pound) return;
      const name = node.get('macro');
      if (name.text === 'ast') return context.report(node, ...QUOTATION);
      if (name.text === 'macro') return defineByExample(node, edit, context);
      const [open, close] = delimitersOf(node.get('arguments'));
      edit.remove(pound);
      edit.replace(name, `${RENAMED.get(name.text) ?? joinPath([name.text])}!`);
      if (open.type !== '[') return;
      edit.replace(open, '(');
      edit.replace(close, ')');
    },
    embedded_syntax: (node, _edit, context) => context.report(node, ...QUOTATION),
  },
});
