import { isBefore, withoutParentheses, type Context, type Crate, type Node } from '../../src/rule-api/index.js';

function isThroughSharedSelf(access: Node): boolean {
  const receiver = access.enclosing('function_item')?.get('parameters').find('self_parameter');
  return (
    access.get('value').is('self') && receiver?.find('&', '@') !== undefined && !receiver.find('mutable_specifier')
  );
}

/** The names of the fields that a method calls through `&self`, which was allowed until 0.10. */
function fieldsCalledThroughSelf(crate: Crate): ReadonlySet<string> {
  const early = crate.files.filter((file) => isBefore(file.release, '0.10'));
  const callees = early
    .flatMap((file) => file.tree.root.descendants('parenthesized_expression'))
    .filter(({ field }) => field === 'function');
  const accesses = callees
    .map(withoutParentheses)
    .filter((callee) => callee.is('field_expression') && isThroughSharedSelf(callee));
  return new Set(accesses.map((access) => access.get('field').text));
}

/** Is this the type of such a field, or of a parameter that is stored in one? Its closure must then be `Fn`. */
export function isCalledThroughSharedReference(
  type: Node,
  usesOfParameter: readonly Node[],
  context: Context,
): boolean {
  const declared = type.parent?.is('field_declaration') ? [type.parent.get('name')] : [];
  const initialized = usesOfParameter.flatMap((use) =>
    use.parent?.is('field_initializer') ? use.parent.get('field') : [],
  );
  return [...declared, ...initialized].some((field) => context.shared(fieldsCalledThroughSelf).has(field.text));
}
