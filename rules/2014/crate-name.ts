import {
  crateNameIn,
  defineRule,
  isExecutable,
  metadataValue,
  removeItem,
  type Node,
  type Visitor,
} from '../../src/rule-api/index.js';

function nameLiteral(attribute: Node): Node | undefined {
  const name = attribute.children[0]?.text;
  if (name === 'link') return metadataValue(attribute.child('arguments'), 'name');
  return name === 'crate_id' || name === 'pkgid' ? attribute.child('value') : undefined;
}

const visitAttribute: Visitor = (item, edit, context) => {
  const attribute = item.token('attribute');
  const literal = nameLiteral(attribute);
  const isCrateMark = literal !== undefined || (attribute.children[0]?.text === 'link' && context.predates('0.10'));
  if (!isCrateMark || !item.parent?.is('source_file')) return;
  const earlier = item.parent.children.find((node) => {
    const other = node.is('inner_attribute_item') ? node.token('attribute') : undefined;
    return other && (other.children[0]?.text === 'crate_name' || nameLiteral(other));
  });
  // The name of a program is for its build tool to choose.
  const isNeeded = earlier === item && context.file.module.length === 0 && !context.shared(isExecutable);
  if (literal && isNeeded) edit.replace(attribute, `crate_name = "${crateNameIn(literal)}"`);
  else removeItem(edit, item);
};

export const crateName = defineRule({
  id: 'crate-name',
  retiredIn: '1.0-alpha',
  once: true,
  summary: "A crate's `link` or `crate_id` attribute becomes `crate_name`.",
  example: { before: '#![crate_id = "shapes#0.1"]', after: '#![crate_name = "shapes"]' },
  caveat: 'The version and address belong in `Cargo.toml`. A program loses the attribute altogether.',
  visit: { inner_attribute_item: visitAttribute },
});
