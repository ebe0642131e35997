import { withLeadIn, type Node, type RepairContext, type RepairEdit } from '../../../src/rule-api/index.js';

/** Adds a `use` line to the module round `place`, before its other imports. */
export function addImport(path: string, place: Node, edit: RepairEdit): void {
  const body = place.enclosing('mod_item')?.child('body') ?? place.tree.root;
  const items = body.namedChildren.filter((child) => !child.is('inner_attribute_item', 'shebang'));
  const plain = (type: string): Node | undefined =>
    items.find((item) => item.is(type) && !item.previousSibling?.is('attribute_item'));
  const anchor = plain('use_declaration') ?? items.findLast((item) => item.is('extern_crate_declaration'));
  const first = anchor ?? items[0] ?? body;
  const line = `\n${first.indentation}`;
  const item = `use ${path};`;
  if (anchor) edit.addToList(anchor, { side: 'after', open: line, separator: line, close: '' }, item);
  else
    edit.addToList(
      { ...withLeadIn(first), end: withLeadIn(first).start },
      { side: 'before', open: '', separator: line, close: `\n${line}` },
      item,
    );
}

/** Names something of the standard library at a place: by its last segment, imported if need be and free to take. */
export function libraryName(path: string, place: Node, edit: RepairEdit, { model }: RepairContext): string {
  const name = path.split('::').at(-1) ?? path;
  const known = model.names.lookup([name], 'type', place);
  if (known.kind === 'library' && known.importedBy) return `std::${known.path}` === path ? name : `::${path}`;
  if (known.kind !== 'library' && known.kind !== 'unknown') return `::${path}`;
  addImport(path, place, edit);
  return name;
}
