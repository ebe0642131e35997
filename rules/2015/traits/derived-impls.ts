import {
  angled,
  braced,
  code,
  declaredTypeOf,
  genericNameOf,
  genericParametersOf,
  type Code,
  type Node,
} from '../../../src/rule-api/index.js';
import { DEBUG, DISPLAY } from './trait-names.js';

const ZERO = '::compat::Zero';

/** As a derive does, it asks `bound` of every type parameter. */
function headerFor(item: Node, trait: string, bound = trait): Code {
  const parameters = genericParametersOf(item).map((parameter): Code => {
    if (genericNameOf(parameter).startsWith("'")) return parameter;
    return code`${parameter}${parameter.child('bounds') ? ' +' : ':'} ${bound}`;
  });
  return code`impl${angled(parameters)} ${trait} for ${declaredTypeOf(item)}`;
}

/** An impl of one formatting trait that prints what another does. */
export function forwardingImpl(header: Code, target: string, neighbour: Node): Code {
  const signature = 'fn fmt(&self, f: &mut ::std::fmt::Formatter) -> ::std::fmt::Result';
  return braced(header, [braced(signature, [`${target}::fmt(self, f)`], neighbour, 1)], neighbour);
}

function displayThroughDebug(item: Node): Code {
  return forwardingImpl(headerFor(item, DISPLAY, DEBUG), DEBUG, item);
}

function zero(item: Node): Code {
  const body = item.child('body');
  const named = body?.children.flatMap((child) => child.child('name')?.text ?? []) ?? [];
  const isTuple = body?.is('ordered_field_declaration_list') === true;
  const fields = isTuple ? body.childrenIn('type').map((_, index) => String(index)) : named;
  const values = fields.map((field) => `${isTuple ? '' : `${field}: `}${ZERO}::zero()`).join(', ');
  const value = item.get('name').text + (isTuple ? `(${values})` : body ? ` { ${values} }` : '');
  const test = fields.map((field) => `${ZERO}::is_zero(&self.${field})`).join(' && ') || 'true';
  const methods = [
    braced('fn zero() -> Self', [value], item, 1),
    '',
    braced('fn is_zero(&self) -> bool', [test], item, 1),
  ];
  return braced(headerFor(item, ZERO), methods, item);
}

function fromPrimitive(item: Node): Code {
  const variants = item.child('body')?.children.filter((child) => child.is('enum_variant')) ?? [];
  const paths = variants.map((variant) => `${item.get('name').text}::${variant.get('name').text}`);
  const arms = [...paths.map((path) => `_ if number == ${path} as i64 => Some(${path}),`), '_ => None,'];
  const method = braced('fn from_i64(number: i64) -> Option<Self>', [braced('match number', arms, item, 2)], item, 1);
  return braced(headerFor(item, '::compat::FromPrimitive'), [method], item);
}

/** The impls that the compiler no longer derives, by the old trait's name. */
export const WRITTEN_OUT: ReadonlyMap<string, (item: Node) => Code> = new Map([
  ['ToStr', displayThroughDebug],
  ['Zero', zero],
  ['FromPrimitive', fromPrimitive],
]);
