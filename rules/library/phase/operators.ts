import {
  code,
  isLibraryType,
  withoutParentheses,
  withoutPointers,
  type Context,
  type Edit,
  type Node,
} from '../../../src/rule-api/index.js';

/** The `[]` of the shared containers returned a copy, which today's `Index` cannot. */
export function translateIndexing(node: Node, edit: Edit, context: Context): void {
  const [container, index] = [node.get('value'), node.child('index')];
  if (!index || !context.predates('0.7')) return;
  const type = withoutPointers(context.model.types.typeOf(container));
  if (isLibraryType(type, 'compat::DVec')) edit.replace(node, code`${container}.get_elt(${index})`);
  else if (isLibraryType(type, 'compat::SharedMap')) edit.replace(node, code`${container}.get(${index})`);
}

/** `read_char` marked the end of the input with `-1 as char`, which is no character today. */
export function translateEndMark(cast: Node, edit: Edit, context: Context): void {
  const value = withoutParentheses(cast.get('value'));
  const isMinusOne = value.is('unary_expression') && value.find('-') && /^1(?:_?i\w*)?$/.test(value.get('value').text);
  if (isMinusOne && cast.get('type').text === 'char' && context.predates('0.9')) edit.replace(cast, 'char::MAX');
}
