import {
  defineRule,
  methodsOf,
  tailOf,
  typeArgumentsOf,
  withLeadIn,
  withOwnLines,
  type Model,
  type Node,
} from '../../../src/rule-api/index.js';
import { METHOD_OF_OPERATOR } from '../../2012/operator-name.js';
import { BINARY_OPERATORS } from './associated-types.js';
import { implementedTrait, lastNameOf } from './trait-references.js';

/** Is the body just the built-in operator, or the library's function for it? */
function forwardsToBuiltIn(method: Node): boolean {
  const body = method.get('body');
  const result = body.namedChildren.length === 1 ? tailOf(body) : undefined;
  const called = result?.is('call_expression') ? lastNameOf(result.get('function')) : undefined;
  return (called ?? METHOD_OF_OPERATOR.get(result?.child('operator')?.text ?? '')) === method.get('name').text;
}

function isSupplied(impl: Node, model: Model): boolean {
  const type = impl.get('type');
  if (type.is('tuple_type')) return implementedTrait(impl, model, 'IterBytes') !== undefined;
  return (
    implementedTrait(impl, model, ...BINARY_OPERATORS) !== undefined &&
    model.types.typeOf(type).kind === 'primitive' &&
    typeArgumentsOf(impl.get('trait')).every(({ text }) => text === type.text) &&
    methodsOf(impl).every(forwardsToBuiltIn)
  );
}

export const suppliedImpls = defineRule({
  id: 'supplied-impls',
  retiredIn: '0.7',
  once: true,
  summary: 'An impl that filled a gap in the library goes, since the library now has it and allows no second one.',
  example: { before: 'impl Add<int, int> for int { fn add(&self, other: &int) -> int { *self + *other } }', after: '' },
  caveat: 'That covers hashing a tuple, and the operators of numbers.',
  visit: {
    impl_item(impl, edit, { model }) {
      if (isSupplied(impl, model)) edit.remove(withOwnLines(withLeadIn(impl)));
    },
  },
});
