import {
  defineRule,
  genericNameOf,
  genericParametersOf,
  withoutTypeArguments,
  type Context,
  type Node,
} from '../../src/rule-api/index.js';
import { extendThroughTrait, isOwnType } from '../2012/extension-trait.js';

function isForeign(type: Node, context: Context): boolean {
  if (type.is('managed_type', 'owned_type', 'reference_type', 'tuple_type')) return true;
  const item = context.model.names.itemAt(withoutTypeArguments(type), 'type');
  return item?.kind === 'alias' && !isOwnType(type, context);
}

export function baseNameOf(impl: Node): string {
  const [name] = impl.get('type').descendants('type_identifier', 'primitive_type');
  return name ? name.text.charAt(0).toUpperCase() + name.text.slice(1) : 'Tuple';
}

export const foreignImpl = defineRule({
  id: 'foreign-impl',
  retiredIn: '0.12',
  once: true,
  changesInterface: true,
  summary: 'An inherent impl on a pointer to a type becomes an extension trait.',
  example: {
    before: 'impl @Node {\n    fn visit(&self) {}\n}',
    after:
      'pub trait NodeMethods {\n    fn visit(&self);\n}\n\nimpl NodeMethods for @Node {\n    fn visit(&self) {}\n}',
  },
  visit: {
    impl_item(node, edit, context) {
      if (node.child('trait') || !isForeign(node.get('type'), context)) return;
      const { names } = context.model;
      const base = baseNameOf(node);
      const namesakes = names.impls.filter(
        (other) => !other.child('trait') && baseNameOf(other) === base && isForeign(other.get('type'), context),
      );
      const position = namesakes.indexOf(node);
      const name = names.freshItemName(`${base}Methods${position > 0 ? position + 1 : ''}`);
      const parameters = genericParametersOf(node).map((each) => ({ name: genericNameOf(each), declaration: each }));
      extendThroughTrait(node, { name, visibility: 'pub ' }, parameters, edit);
    },
  },
});
