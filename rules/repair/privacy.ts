import { defineRepair, withSpaceAfter, type Fix, type Node, type RepairEdit } from '../../src/rule-api/index.js';
import { definitionOf, fieldTypesOf } from './toolkit/definitions.js';
import { parseType, quotedIn } from './toolkit/reported-type.js';

const DECLARATIONS = [
  'function_item',
  'function_signature_item',
  'struct_item',
  'enum_item',
  'trait_item',
  'type_item',
  'const_item',
  'static_item',
  'mod_item',
  'use_declaration',
  'extern_crate_declaration',
  'field_declaration',
];

function publish(declaration: Node | undefined, edit: RepairEdit): void {
  const isPublic = declaration?.find('visibility_modifier') ?? declaration?.previousSibling?.is('visibility_modifier');
  if (declaration && !isPublic) edit.before(declaration, 'pub ');
}

function declarationAt(node: Node): Node | undefined {
  return node.is(...DECLARATIONS) ? node : node.enclosing(...DECLARATIONS);
}

const publishFields: Fix = ({ message, primary }, edit, context) => {
  if (!/^fields? .* private$/.test(message)) return;
  const names = quotedIn(message);
  const item = definitionOf(parseType(names.pop() ?? ''), primary.node, context);
  (item ? fieldTypesOf(item) : []).forEach((type, index) => {
    const named = type.parent?.is('field_declaration') ? type.parent : undefined;
    if (names.includes(named?.get('name').text ?? String(index))) publish(named ?? type, edit);
  });
};

const publishConstructor: Fix = ({ message, primary, marks, hints }, edit, context) => {
  const labels = [message, ...[...marks, ...hints.flatMap((hint) => hint.marks)].map(({ label }) => label)];
  if (!labels.some((text) => /constructor is private if any|contains private fields|due to private fields/.test(text)))
    return;
  const item = definitionOf(parseType(primary.node.text.split('::').at(-1) ?? ''), primary.node, context);
  for (const type of item ? fieldTypesOf(item) : []) publish(type, edit);
};

const publishDefinition: Fix = ({ marks, hints }, edit) => {
  const defined = [
    ...hints
      .filter(({ message }) => /is defined here|exists but is inaccessible/.test(message))
      .flatMap((hint) => hint.marks),
    ...marks.filter(({ label }) => /^private .* defined here|declared as private/.test(label)),
  ];
  publish(defined[0] && declarationAt(defined[0].node), edit);
};

/** `pub use` needs a public item to export. */
const publishExported: Fix = ({ code, primary: { node } }, edit, { model }) => {
  if (code !== 'E0364' && code !== 'E0365') return;
  const path = node.child('path') && node.is('use_as_clause') ? node.get('path') : node;
  const item = model.names.itemAt(path, code === 'E0364' ? 'value' : 'type');
  publish((item?.owner ?? item)?.node, edit);
};

const publishLeakedType: Fix = ({ message, primary }, edit, context) => {
  const name = /^type `(.*)` is private/.exec(message)?.[1];
  publish(name === undefined ? undefined : definitionOf(parseType(name), primary.node, context)?.node, edit);
};

/** `pub` on a trait's method, an `impl` or an `extern` block said nothing. */
const dropNeedlessPub: Fix = ({ code, primary: { node } }, edit) => {
  if (code === 'E0449') edit.remove(withSpaceAfter(node));
};

export const privacy = defineRepair({
  id: 'repair-privacy',
  summary: 'Makes public what other modules use: old Rust hid less.',
  example: { before: 'pub struct Point { x: f64 }', after: 'pub struct Point { pub x: f64 }' },
  codes: [
    'E0364',
    'E0365',
    'E0412',
    'E0423',
    'E0425',
    'E0433',
    'E0446',
    'E0449',
    'E0451',
    'E0532',
    'E0603',
    'E0616',
    'E0624',
    '',
  ],
  fixes: [publishFields, publishConstructor, publishDefinition, publishExported, publishLeakedType, dropNeedlessPub],
});
