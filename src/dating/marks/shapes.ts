import type { Node } from '../../syntax/node.js';
import { isStandardMacro } from '../../syntax/standard-macros.js';

export function mainWithArguments(item: Node): boolean {
  const parameter = item.get('name').text === 'main' ? item.get('parameters').find('parameter') : undefined;
  return parameter?.child('type')?.type === 'array_type';
}

export function dropMethod(item: Node): boolean {
  return item.parent?.parent?.child('trait')?.text === 'Drop';
}

/** Today a `&` pattern needs a reference type. */
function hasModeOf(parameter: Node, sigil: RegExp): boolean {
  const pattern = parameter.child('pattern');
  if (pattern?.type !== 'reference_pattern' || !sigil.test(pattern.text)) return false;
  return parameter.parent?.parent?.type === 'function_item' && parameter.child('type')?.type !== 'reference_type';
}

export function referenceMode(parameter: Node): boolean {
  return hasModeOf(parameter, /^&&\w+$/);
}

export function mutableMode(parameter: Node): boolean {
  return hasModeOf(parameter, /^&\w+$/) && !/^[A-Z]|::[A-Z]/.test(parameter.get('type').text);
}

export function undeclaredSelf(self: Node): boolean {
  const method = self.field === 'value' ? self.enclosing('function_item') : undefined;
  const parameters = method?.get('parameters');
  if (!parameters || method?.parent?.parent?.type !== 'impl_item') return false;
  return !parameters.children.some((each) => each.type === 'self_parameter' || each.child('pattern')?.text === 'self');
}

/** Today's nightly compiler has `T: const Tr`, `T: ~const Tr` and `T: [const] Tr`. */
export function isConstBound(node: Node): boolean {
  return (
    /^(?:~const|\[const\]|const) [A-Z(]/.test(node.tree.text.slice(node.start, node.start + 9)) &&
    node.parent?.is('trait_bounds', 'bounded_type') === true
  );
}

export function adjacentBounds({ children }: Node): boolean {
  return children.some(
    (bound, index) => bound.isNamed && children[index + 1]?.isNamed === true && !isConstBound(bound),
  );
}

/** In a place where today's Rust needs a sized type. */
export function heldByValue({ field, parent }: Node): boolean {
  if (!parent) return false;
  if (field === 'return_type') return parent.type === 'function_item';
  if (field === 'element') return true;
  if (parent.type === 'parameter') return parent.parent?.parent?.type === 'function_item';
  return (
    parent.type === 'let_declaration' || parent.parent?.type === 'record_type' || parent.parent?.type === 'enum_variant'
  );
}

export function oldEscape({ text }: Node): boolean {
  if (!text.includes('\\') || /^[bc]/.test(text)) return false;
  return /\\(?:[uU][0-9a-fA-F]{4}|x[89a-fA-F])/.test(text.replaceAll('\\\\', ''));
}

/** Read in today's dialect, `[0, ..n]` is a value and then a range, which no array can hold. */
export function oldRepeat(array: Node): boolean {
  if (array.find('..')) return true;
  const [value, count, extra] = array.namedChildren;
  return (
    !extra && value?.type !== 'range_expression' && count?.type === 'range_expression' && count.text.startsWith('..')
  );
}

export function addsToLiteral(sum: Node): boolean {
  return sum.child('operator')?.type === '+' && sum.get('left').is('string_literal', 'array_expression');
}

export function addsLiterals(sum: Node): boolean {
  return addsToLiteral(sum) && sum.get('right').type === sum.get('left').type;
}

/** Has the slice pattern a named rest, with `..` as its first (0) or last (-1) token? */
export function subslice(slice: Node, dots: 0 | -1): boolean {
  return slice.children.some((part) => {
    const isRest =
      part.type === 'subslice_pattern' ||
      (part.type === 'range_pattern' && /^(\.\.[a-z_]+|[a-z_]+\.\.)$/.test(part.text));
    return isRest && part.children.at(dots)?.type === '..';
  });
}

/** A file that is one call and nothing else may be an expression for `include!`. */
export function unendedItemMacro(call: Node): boolean {
  const { parent, tree, end } = call;
  if (!parent?.is('source_file', 'declaration_list') || parent.children.length === 1 || isStandardMacro(call))
    return false;
  return tree.text[end - 1] !== '}' && tree.text[end] !== ';' && call.nextSibling?.text !== ';';
}

export function retAmongTokens({ children }: Node): boolean {
  return children.some((token, index) => token.text === 'ret' && children[index + 1]?.type === 'identifier');
}

function formatIn(group: Node): string {
  if (group.parent?.type !== 'macro_invocation') return '';
  const macro = group.parent.get('macro').text;
  if (!/^(fmt|format|print|println|fail|debug|info|warn|error)$/.test(macro)) return '';
  const [, format, comma] = group.children;
  return format?.type === 'string_literal' && comma?.type === ',' ? format.text.replaceAll('{{', '') : '';
}

export function typedFormat(group: Node): boolean {
  return /\{\w*:[-+#<>0-9.]*[diuscft]\}/.test(formatIn(group));
}

export function percentFormat(group: Node): boolean {
  const format = formatIn(group);
  return /%[-+0-9.]*[?sduifxcb]/.test(format) && !format.includes('{');
}

export function braceFormat(group: Node): boolean {
  const format = formatIn(group);
  return /\{(:\?)?\}/.test(format) && !format.includes('%');
}
