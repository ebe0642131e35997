import { argumentsOf, code, defineRule, isText, withoutPointers } from '../../src/rule-api/index.js';

export const delegatedFmt = defineRule({
  id: 'delegated-fmt',
  retiredIn: '1.0-alpha',
  once: true,
  summary: '`x.fmt(f)` meant `Show`. Today several traits have that method, so the call says which.',
  example: {
    before: 'match *self { Name(ref name) => name.fmt(f), Items(ref items) => items.fmt(f) }',
    after: 'match *self { Name(ref name) => Display::fmt(&name, f), Items(ref items) => write!(f, "{:?}", items) }',
  },
  caveat: 'A width or precision is passed on to numbers and text only.',
  visit: {
    call_expression(node, edit, { model: { types }, predates }) {
      const method = node.get('function');
      if (method.child('field')?.text !== 'fmt' || predates('0.10')) return;
      const [value, [formatter, ...others]] = [method.get('value'), argumentsOf(node)];
      const owner = types.calleeOf(node)?.declaration?.parent?.parent;
      if (!formatter || others.length > 0 || (owner && !owner.child('trait')?.text.endsWith('Show'))) return;
      const type = withoutPointers(types.typeOf(value));
      const isPlain = type.kind === 'primitive' || isText(type);
      edit.replace(
        node,
        isPlain ? code`::std::fmt::Display::fmt(&${value}, ${formatter})` : code`write!(${formatter}, "{}", ${value})`,
      );
    },
  },
});
