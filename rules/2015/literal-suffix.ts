import { defineRule, type Edit, type Node } from '../../src/rule-api/index.js';

function replaceSuffix(literal: Node, length: number, suffix: string, edit: Edit): void {
  edit.replace(literal, literal.text.slice(0, -length) + suffix);
}

export const literalSuffix = defineRule({
  id: 'literal-suffix',
  retiredIn: '1.0',
  summary: 'The suffixes `u`, `i`, `us`, `is` and `f` became `usize`, `isize` and `f64`.',
  example: { before: 'let sizes = (1u, 2i, 0.5f, 0x2f);', after: 'let sizes = (1usize, 2isize, 0.5f64, 0x2f);' },
  visit: {
    integer_literal(node, edit) {
      const suffix = /[iu]s?$/.exec(node.text)?.[0];
      if (suffix) replaceSuffix(node, suffix.length, `${suffix[0]}size`, edit);
    },
    float_literal(node, edit) {
      if (node.text.endsWith('f')) replaceSuffix(node, 1, 'f64', edit);
    },
  },
});
