import { code, defineRule } from '../../../src/rule-api/index.js';

export const genericNegation = defineRule({
  id: 'generic-negation',
  retiredIn: '1.0-alpha',
  once: true,
  summary: '`Num` included negation, which unsigned types have since lost. Generic code calls a method for it.',
  example: {
    before: 'fn flip<T: Num>(x: T) -> T { -x }',
    after: 'fn flip<T: Num>(x: T) -> T { x.negated() }',
  },
  visit: {
    unary_expression(node, edit, { model: { types } }) {
      if (!node.find('-')) return;
      const value = node.get('value');
      const type = types.typeOf(value);
      const bounds = type.kind === 'parameter' ? type.declaration?.child('bounds') : undefined;
      const names = bounds?.descendants('type_identifier').map((name) => name.text) ?? [];
      const hasNegation = names.some((name) => ['Neg', 'Signed', 'Float'].includes(name));
      if (!hasNegation && names.some((name) => ['Num', 'Arithmetic', 'Int', 'Primitive'].includes(name)))
        edit.replace(node, code`${value}.negated()`);
    },
  },
});
