import {
  appendItems, attributesBefore, braced, code, defineRule, joined, removeFromList, withOwnLines,
  type Code, type Node, type Visitor,
} from '../../src/rule-api/index.js';

function fromPrimitive(item: Node): Code[] {
  const name = item.get('name').text;
  const variants = item.get('body').namedChildren.filter((child) => child.is('enum_variant'));
  const arms = variants.map((variant) => `${name}::${variant.get('name').text}`)
    .map((variant) => `_ if number == ${variant} as i64 => Some(${variant}),`);
  const lookup = braced('match number', [...arms, '_ => None,'], item, 2);
  return [braced(`fn from_i64(number: i64) -> Option<${name}>`, [lookup], item, 1)];
}

function zero(item: Node): Code[] {
  const name = item.get('name').text;
  const body = item.child('body');
  const isNamed = body?.is('field_declaration_list') ?? false;
  const fields = isNamed
    ? (body?.namedChildren.flatMap((field) => field.child('name')?.text ?? []) ?? [])
    : (body?.childrenIn('type').map((_, index) => String(index)) ?? []);
  const values = joined(fields.map((field) => `${isNamed ? `${field}: ` : ''}::compat::Zero::zero()`));
  const literal = isNamed ? code`${name} { ${values} }` : body ? code`${name}(${values})` : name;
  const tests = fields.map((field) => `::compat::Zero::is_zero(&self.${field})`).join(' && ');
  return [braced(`fn zero() -> ${name}`, [literal], item, 1), '', braced('fn is_zero(&self) -> bool', [tests || 'true'], item, 1)];
}

function writeOut(trait: string, members: (item: Node) => Code[]): Visitor {
  return (item, edit) => {
    const lists = attributesBefore(item).filter((attribute) => attribute.text.startsWith('#[derive('));
    const listed = lists.flatMap((attribute) => attribute.descendants('identifier')).find(({ text }) => text === trait);
    const attribute = listed?.enclosing('attribute_item');
    if (!listed || !attribute || item.child('type_parameters')) return;
    if (listed.parent?.namedChildren.length === 1) edit.remove(withOwnLines(attribute));
    else removeFromList(edit, listed);
    appendItems(edit, item, [braced(`impl ::compat::${trait} for ${item.get('name').text}`, members(item), item)]);
  };
}

export const numberDerives = defineRule({
  id: 'number-derives',
  retiredIn: '1.0',
  once: true,
  summary: 'The derives of `FromPrimitive` and `Zero` are written out as impls.',
  example: {
    before: '#[deriving(Zero)]\nstruct Count(uint);',
    after: 'struct Count(usize);\n\nimpl Zero for Count { /* zero, is_zero */ }',
  },
  visit: { enum_item: writeOut('FromPrimitive', fromPrimitive), struct_item: writeOut('Zero', zero) },
});
