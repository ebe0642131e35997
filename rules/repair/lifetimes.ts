import { defineRepair, type Fix } from '../../src/rule-api/index.js';
import { addBound } from './toolkit/bounds.js';
import { typeParameterAt } from './toolkit/definitions.js';
import { quotedIn } from './toolkit/reported-type.js';
import { hintMatching, takeSuggestion } from './toolkit/suggestions.js';

const boundTypeParameter: Fix = ({ message, primary, marks }, edit, context) => {
  const name = /^the parameter type `(\w+)` may not live long enough/.exec(message)?.[1];
  const parameter = name === undefined ? undefined : typeParameterAt(name, primary.node);
  const labels = marks.map(({ label }) => label).join('\n');
  const lifetime = /valid for the static lifetime/.test(labels) ? "'static" : /valid for the lifetime `('\w+)`/.exec(labels)?.[1];
  if (parameter && lifetime) addBound(parameter, lifetime, edit, context);
};

const declareLifetime: Fix = ({ code, primary: { node } }, edit) => {
  if (code !== 'E0261') return;
  const method = node.enclosing('function_item', 'function_signature_item');
  const owner = method ?? node.enclosing('struct_item', 'enum_item', 'type_item', 'impl_item', 'trait_item');
  const list = owner?.child('type_parameters');
  const anchor = list?.token('<') ?? owner?.child('name') ?? owner?.find('impl');
  if (anchor) edit.addToList(anchor, { side: 'after', open: list ? '' : '<', separator: ', ', close: list ? ', ' : '>' }, node.text);
};

const boundLifetime: Fix = (error, edit, context) => {
  const [bound = ''] = quotedIn(hintMatching(error, /^consider adding the following bound/)?.message ?? '');
  const [longer = '', shorter] = bound.split(': ');
  const parameter = typeParameterAt(longer, error.primary.node);
  if (parameter && shorter) addBound(parameter, shorter, edit, context);
};

export const lifetimes = defineRepair({
  id: 'repair-lifetimes',
  summary: 'Names, declares and bounds the lifetimes that old Rust left out.',
  example: { before: 'fn pick(a: &str, b: &str) -> &str', after: "fn pick<'a>(a: &'a str, b: &'a str) -> &'a str" },
  codes: ['E0106', 'E0261', 'E0309', 'E0310', 'E0311', 'E0521', 'E0621', 'E0637', 'E0700', 'E0726', ''],
  fixes: [
    boundTypeParameter,
    declareLifetime,
    boundLifetime,
    takeSuggestion(/^consider (?:introducing|using|reusing) (?:a named lifetime|the `'\w+` lifetime)|^indicate the anonymous lifetime/),
    takeSuggestion(/^consider adding an explicit lifetime bound|^add explicit lifetime|^to declare that|^add a `use<\.\.\.>` bound/),
  ],
});
