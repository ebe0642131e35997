import {
  code,
  defineRule,
  isInteger,
  isPrimitive,
  type Context,
  type Edit,
  type Node,
} from '../../src/rule-api/index.js';

function castLength(array: Node, edit: Edit, { model: { names, types } }: Context): void {
  const length = array.child('length');
  if (!length || length.descendants('type_cast_expression').length > 0) return;
  const isOtherInteger = (path: Node): boolean => {
    const declared = names.itemAt(path, 'value')?.node.child('type');
    const type = declared && types.typeOf(declared);
    return type !== undefined && isInteger(type) && !isPrimitive(type, 'usize');
  };
  if (length.descendants('identifier', 'scoped_identifier').some(isOtherInteger))
    edit.replace(length, code`${length} as usize`);
}

export const arrayLength = defineRule({
  id: 'array-length',
  retiredIn: '1.0-alpha',
  once: true,
  summary: 'The length of an array could be a constant of any integer type.',
  example: {
    before: 'const ROWS: i32 = 2;\ntype Grid = [u8; ROWS];',
    after: 'const ROWS: i32 = 2;\ntype Grid = [u8; ROWS as usize];',
  },
  visit: { array_type: castLength, array_expression: castLength },
});
