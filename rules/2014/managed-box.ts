import { code, defineRule, type Code, type Node } from '../../src/rule-api/index.js';
import { isClosureType, isSliceType } from './owned-box.js';

const RC = '::std::rc::Rc';
const REF_CELL = '::std::cell::RefCell';

export function sharedType(target: Code): Code {
  return code`${RC}<${target}>`;
}

export function sharedValue(value: Code): Code {
  return code`${RC}::new(${value})`;
}

function valueFor(value: Node, isMutable: boolean): Code {
  const isVector = value.is('array_expression');
  if (isMutable) return sharedValue(code`${REF_CELL}::new(${isVector ? 'vec!' : ''}${value})`);
  if (isVector) return code`${RC}::<[_]>::from(vec!${value})`;
  return sharedValue(value);
}

export const managedBox = defineRule({
  id: 'managed-box',
  retiredIn: '0.11',
  summary: '`@T` became `Rc<T>`, and `@mut T` becomes `Rc<RefCell<T>>`.',
  example: {
    before: 'let count: @mut u32 = @mut 0;',
    after: 'let count: Rc<RefCell<u32>> = Rc::new(RefCell::new(0));',
  },
  caveat: 'Cycles of `@` boxes were freed when their task ended; cycles of `Rc` never are.',
  visit: {
    managed_type(node, edit, context) {
      if (isClosureType(node)) return;
      const type = node.get('type');
      if (!node.find('mutable_specifier')) return edit.replace(node, sharedType(type));
      edit.replace(
        node,
        sharedType(code`${REF_CELL}<${isSliceType(type) ? code`Vec<${type.get('element')}>` : type}>`),
      );
      if (!node.enclosing('struct_item', 'enum_item')) return;
      context.note(
        node,
        'A cycle of `@` boxes was freed when its task ended. A cycle of `Rc` is never freed, and its destructors never run.',
        'If values of this type can point back to themselves, make one of the links `Weak`.',
      );
    },
    managed_expression(node, edit, context) {
      const value = node.get('value');
      const isMutable = node.find('mutable_specifier') !== undefined;
      // To 0.3 a string literal was itself owned, and `@` only put a box round it.
      const isSharedText = value.is('string_literal', 'raw_string_literal') && !isMutable && !context.predates('0.4');
      edit.replace(node, isSharedText ? code`${RC}::<str>::from(${value})` : valueFor(value, isMutable));
    },
  },
});
