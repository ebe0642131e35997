import { code, defineRule, withoutParentheses, type Code, type Node } from '../../src/rule-api/index.js';

function asIf(ternary: Node): Code {
  const part = (field: string): Node => withoutParentheses(ternary.get(field));
  const otherwise = part('alternative');
  const alternative = otherwise.is('ternary_expression') ? otherwise : code`{ ${otherwise} }`;
  return code`if ${part('condition')} { ${part('consequence')} } else ${alternative}`;
}

export const ternary = defineRule({
  id: 'ternary',
  retiredIn: '0.2',
  summary: '`c ? a : b` became an `if` expression.',
  example: { before: 'let sign = n < 0 ? -1 : 1;', after: 'let sign = if n < 0 { -1 } else { 1 };' },
  visit: { ternary_expression: (node, edit) => edit.replace(node, asIf(node)) },
});
