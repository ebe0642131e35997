import { between, code, defineRule, type Code, type Context, type Edit, type Node } from '../../src/rule-api/index.js';

/** `/&a` names a region, and `/&` leaves it to be inferred. */
export function lifetimeFor(region: string): string | undefined {
  return region === '' || region === 'blk' ? undefined : `'${region}`;
}

function borrowed(suffix: string, target: Node): Code {
  const lifetime = lifetimeFor(suffix.slice(1));
  return code`&${lifetime ? `${lifetime} ` : ''}${target}`;
}

/** `t/&a` passed a region to a type that holds references. */
function passRegion(node: Node, suffix: string, edit: Edit): void {
  const lifetime = lifetimeFor(suffix.slice(1));
  const typeArguments = node.parent?.is('generic_type') ? node.parent.get('type_arguments') : undefined;
  edit.replace(node, lifetime && !typeArguments ? code`${node.get('type')}<${lifetime}>` : node.get('type'));
  if (lifetime && typeArguments) edit.after(typeArguments.token('<'), `${lifetime}, `);
}

function rewriteType(node: Node, edit: Edit, context: Context): void {
  const type = node.get('type');
  const suffix = node.get('storage').text.slice(1).trim();
  const isText = type.text === 'str';
  if (suffix.startsWith('&')) {
    if (isText || type.is('array_type')) edit.replace(node, borrowed(suffix, type));
    else passRegion(node, suffix, edit);
  } else if (suffix === '~' || suffix === '@') {
    edit.replace(node, code`${suffix}${type}`);
  } else if (isText) {
    edit.replace(node, "&'static str");
  } else if (type.is('array_type') && suffix !== '_') {
    edit.replace(node, code`[${type.get('element')}; ${suffix}]`);
  } else {
    context.report(node, 'This type has a fixed length that is not written out.', 'Write it as `[T; n]`.');
  }
}

export const storageSuffix = defineRule({
  id: 'storage-suffix',
  retiredIn: '0.6',
  summary: 'The suffixes `/~`, `/@`, `/&` and `/3` said where a vector or string was stored.',
  example: { before: 'let row: [u8]/2 = [1, 2]/_;', after: 'let row: [u8; 2] = [1, 2];' },
  visit: {
    storage_type: rewriteType,
    storage_expression(node, edit) {
      const value = node.get('value');
      const sigil = node.get('storage').text.slice(1).trim().charAt(0);
      const isKept = '~@'.includes(sigil) || (sigil === '&' && value.is('array_expression'));
      edit.replace(node, isKept ? code`${sigil}${value}` : value);
    },
    // On a declaration, `/&` only announced that it holds references.
    storage(node, edit) {
      const { parent, previousSibling } = node;
      if (previousSibling && parent?.type.endsWith('_item'))
        edit.remove({ ...between(previousSibling, node), end: node.end });
    },
  },
});
