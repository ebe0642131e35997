import { defineRule, withoutParentheses, type Model, type Node } from '../../../src/rule-api/index.js';
import { lastNameOf } from './trait-references.js';

const LIBRARY_TRAITS = ['Zero', 'One', 'Bounded', 'Default'];

function partsOfValue(value: Node): Node[] {
  const inner = withoutParentheses(value);
  return inner.is('tuple_expression') ? inner.namedChildren.flatMap(partsOfValue) : [inner];
}

function isTrait(path: Node, { names }: Model): boolean {
  const item = names.itemAt(path, 'type');
  return item ? item.kind === 'trait' : LIBRARY_TRAITS.includes(lastNameOf(path));
}

export const staticCalls = defineRule({
  id: 'static-calls',
  retiredIn: '1.0',
  once: true,
  summary: 'A variable that starts as `Trait::make()` names its type, since a method call on it cannot wait for inference.',
  example: {
    before: 'fn pair<T: Default + Clone>() -> (T, T) { let x = Default::default(); (x.clone(), x) }',
    after: 'fn pair<T: Default + Clone>() -> (T, T) { let x = T::default(); (x.clone(), x) }',
  },
  visit: {
    let_declaration(node, edit, { model }) {
      const value = node.child('type') ? undefined : node.child('value');
      for (const call of value ? partsOfValue(value) : []) {
        const trait = call.is('call_expression') ? call.get('function').child('path') : undefined;
        if (!trait || !isTrait(trait, model)) continue;
        const isOwn = model.names.itemAt(trait, 'type') !== undefined;
        const implementor = isOwn ? model.types.calleeOf(call)?.typeArguments.get('Self') : model.types.typeOf(call);
        if (implementor?.kind === 'parameter') edit.replace(trait, implementor.name);
      }
    },
  },
});
