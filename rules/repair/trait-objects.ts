import { code, defineRepair, type Fix, type Node, type RepairEdit } from '../../src/rule-api/index.js';
import { expressionAt } from './toolkit/places.js';
import { parseType, quotedIn } from './toolkit/reported-type.js';
import { takeSuggestion } from './toolkit/suggestions.js';

function requireSized(method: Node | undefined, edit: RepairEdit): void {
  if (!method || method.find('where_clause')?.text.includes('Sized')) return;
  const last = method.find('where_clause') ?? method.child('return_type') ?? method.get('parameters');
  edit.addToList(
    last,
    { side: 'after', open: method.find('where_clause') ? ', ' : ' where ', separator: ', ', close: '' },
    'Self: Sized',
  );
}

function traitMethodAt(node: Node): Node | undefined {
  const method = node.enclosing('function_item', 'function_signature_item');
  return method?.parent?.parent?.is('trait_item') ? method : undefined;
}

/** Any trait could be an object; only calling such a method on one was refused. */
const exemptMethods: Fix = ({ code: kind, hints }, edit) => {
  const reasons = kind === 'E0038' ? hints.flatMap(({ marks }) => marks) : [];
  for (const { label, node } of reasons) {
    if (/^\.\.\.because (?:method|associated function)/.test(label)) requireSized(traitMethodAt(node), edit);
  }
};

const sizeSelf: Fix = ({ message, primary }, edit) => {
  if (message.startsWith('the size for values of type `Self`')) requireSized(traitMethodAt(primary.node), edit);
};

/** A parameter of an unsized type was passed by reference. */
const borrowUnsizedParameter: Fix = ({ message, primary: { node } }, edit) => {
  const isUnsized =
    message.startsWith('the size for values of type') &&
    ['dyn', 'str', 'slice'].includes(parseType(quotedIn(message)[0] ?? '').head);
  const type = isUnsized && node.parent?.is('parameter') ? node.parent.get('type') : undefined;
  if (type) edit.replace(type, type.is('bounded_type') ? code`&(${type})` : code`&${type}`);
};

/** A slice expression used to be a reference already. */
const borrowUnsizedValue: Fix = ({ message, primary }, edit) => {
  if (!/^the size for values of type `(?:str|\[.*\])`/.test(message)) return;
  const value = primary.node.field === 'pattern' ? primary.node.parent?.child('value') : expressionAt(primary);
  if (value?.is('index_expression', 'unary_expression')) edit.replace(value, code`&${value}`);
};

const addDyn: Fix = ({ code: kind, primary: { node } }, edit) => {
  if (kind === 'E0782' || kind === 'bare_trait_objects') edit.before(node, 'dyn ');
};

export const traitObjects = defineRepair({
  id: 'repair-trait-objects',
  summary: 'Keeps traits usable as `dyn` objects, and says where a type must or need not be `Sized`.',
  example: {
    before: 'trait Shape { fn unit() -> Self; }',
    after: 'trait Shape { fn unit() -> Self where Self: Sized; }',
  },
  codes: ['E0038', 'E0277', 'E0782', 'bare_trait_objects'],
  fixes: [
    exemptMethods,
    sizeSelf,
    borrowUnsizedParameter,
    borrowUnsizedValue,
    addDyn,
    takeSuggestion(/^consider relaxing the implicit `Sized` restriction/),
  ],
});
