import {
  appendItems,
  braced,
  code,
  declaredTypeOf,
  defineRule,
  shiftLines,
  spanning,
  withLeadIn,
  withSpaceAfter,
  type Code,
  type Context,
  type Edit,
  type Node,
  type Span,
} from '../../src/rule-api/index.js';
import { constructorFunction } from './class-constructor.js';
import { dereferenceSelf } from './implicit-self.js';
import { implsFor } from './split-by-trait.js';

function membersOf(body: Node): Node[] {
  return body.namedChildren.flatMap((child) => (child.is('private_section') ? membersOf(child.get('body')) : [child]));
}

function isClassLike(item: Node): boolean {
  const isOldMember = (child: Node): boolean =>
    child.is('constructor', 'destructor', 'function_item', 'private_section', ';') || child.find('let') !== undefined;
  const body = item.child('body');
  return (
    item.find('class') !== undefined || (body?.is('field_declaration_list') === true && body.children.some(isOldMember))
  );
}

function leadInOf(member: Node): Span {
  return { ...withLeadIn(member), end: member.start };
}

/** The comment that ends the line of a field, with the space before it. */
function remarkAfter(field: Node): Span {
  const { tree } = field;
  const start = field.nextSibling?.is(',', ';') ? field.nextSibling.end : field.end;
  const commentStart = withSpaceAfter({ tree, start, end: start }).end;
  return { tree, start, end: tree.text.startsWith('//', commentStart) ? tree.text.indexOf('\n', commentStart) : start };
}

function fieldCode(field: Node, edit: Edit): Code {
  const keyword = field.find('let');
  if (keyword) edit.remove(withSpaceAfter(keyword));
  return [withLeadIn(field), ',', remarkAfter(field)];
}

function dropImpl(item: Node, destructor: Node, edit: Edit): Code {
  dereferenceSelf(destructor.get('body'), edit);
  const header = code`impl${item.child('type_parameters') ?? ''} Drop for ${declaredTypeOf(item)}`;
  return braced(header, [code`${leadInOf(destructor)}fn drop(&mut self) ${destructor.get('body')}`], item);
}

function splitClass(item: Node, edit: Edit, context: Context): void {
  const members = membersOf(item.get('body'));
  const ofType = (type: string): Node[] => members.filter((member) => member.is(type));
  const fields = ofType('field_declaration');
  const typeParameters = item.child('type_parameters') ?? '';
  for (const member of members.filter((each) => !each.is('constructor', 'attribute_item'))) {
    if (member.indentation === item.indentation) continue;
    shiftLines(edit, member, withLeadIn(member), member.indentation, item.indentation + item.tree.indentUnit);
  }
  const header = code`struct ${item.get('name')}${typeParameters}`;
  const struct = braced(
    header,
    fields.map((field) => fieldCode(field, edit)),
    item,
  );
  edit.replace(spanning(item.token('class', 'struct'), item), struct);
  const fieldNames = fields.map((field) => field.get('name').text);
  const visibility = item.find('visibility_modifier')?.find('pub') ? 'pub ' : '';
  const target = { typeParameters, type: declaredTypeOf(item), neighbour: item };
  appendItems(edit, item, [
    ...ofType('constructor').map((each) => [
      leadInOf(each),
      visibility,
      constructorFunction(item, each, fieldNames, edit, context),
    ]),
    ...implsFor(ofType('function_item'), item.childrenIn('parent'), target, context),
    ...ofType('destructor').map((each) => dropImpl(item, each, edit)),
  ]);
}

export const classItem = defineRule({
  id: 'class',
  retiredIn: '0.7',
  summary: 'A class becomes a struct, a constructor function and impls; `drop {..}` becomes `impl Drop`.',
  example: {
    before: 'class meter {\n    let step: u32;\n    new(step: u32) { self.step = step; }\n}',
    after: 'struct meter {\n    step: u32,\n}\n\nfn meter(step: u32) -> meter {\n    meter { step: step }\n}',
  },
  visit: {
    struct_item(node, edit, context) {
      if (isClassLike(node)) splitClass(node, edit, context);
    },
  },
});
