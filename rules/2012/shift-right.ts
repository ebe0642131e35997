import { code, defineRule, isInteger, isRepeatable, withoutReferences } from '../../src/rule-api/index.js';
import type { Visitor } from '../../src/rule-api/index.js';

const shiftByOperator: Visitor = (node, edit, context) => {
  const operator = node.get('operator');
  if (!operator.is('>>', '>>=', '>>>', '>>>=')) return;
  const [left, right] = [node.get('left'), node.get('right')];
  const isAssignment = node.is('compound_assignment_expr');
  const sign = operator.is('>>>', '>>>=') ? 'i' : 'u';
  const type = withoutReferences(context.model.types.typeOf(left));
  const name = type.kind === 'primitive' && isInteger(type) ? type.name : undefined;
  const isAlike = name?.startsWith(sign) === true || left.is('integer_literal');
  if (name && !isAlike && (!isAssignment || isRepeatable(left))) {
    const shifted = code`(${left} as ${sign}${name.slice(1)} >> ${right}) as ${name}`;
    edit.replace(node, isAssignment ? code`${left} = ${shifted}` : shifted);
    return;
  }
  edit.replace(operator, isAssignment ? '>>=' : '>>');
  if (isAlike) return;
  context.report(
    operator,
    `\`${operator.text}\` shifted in ${sign === 'u' ? 'zeros' : 'the sign bit'} whatever the type; today the type decides`,
    `if the left operand is ${sign === 'u' ? 'signed, cast it to an unsigned' : 'unsigned, cast it to a signed'} type`,
  );
};

export const shiftRight = defineRule({
  id: 'shift-right',
  retiredIn: '0.3',
  once: true,
  summary: '`>>` was a logical shift and `>>>` an arithmetic one, on every integer type.',
  example: {
    before: 'fn halves(n: i32) -> (i32, i32) { (n >>> 1, n >> 1) }',
    after: 'fn halves(n: i32) -> (i32, i32) { (n >> 1, (n as u32 >> 1) as i32) }',
  },
  visit: { binary_expression: shiftByOperator, compound_assignment_expr: shiftByOperator },
});
