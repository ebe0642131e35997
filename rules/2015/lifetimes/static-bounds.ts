import {
  containsType, defineRule, genericParametersOf, isLibraryType, ownerOfMethod,
  type Context, type Crate, type Edit, type Model, type Node, type Type,
} from '../../../src/rule-api/index.js';

function typeParametersOf(item: Node | undefined): Node[] {
  return item ? genericParametersOf(item).filter((parameter) => parameter.is('type_parameter')) : [];
}

function isBoxedObject(type: Type): boolean {
  const [content] = isLibraryType(type, 'Box', 'Rc', 'Arc') ? type.arguments : [];
  return content?.kind === 'object' || (content?.kind === 'function' && content.form === 'dyn');
}

/** Does the function put a value, or a closure that may capture one, into a boxed object? */
function boxesObjects(method: Node, { types }: Model): boolean {
  const body = method.get('body');
  if (body.descendants('type_cast_expression').some((cast) => isBoxedObject(types.typeOf(cast.get('type'))))) return true;
  return body.descendants('closure_expression').some((closure) => containsType(types.expectedTypeOf(closure), isBoxedObject));
}

function calledNamesIn(method: Node): string[] {
  return method.get('body').descendants('identifier', 'field_identifier').map((name) => name.text);
}

/** The generic functions that box objects, or call one that does. Methods that share a name must agree. */
function namesOfBoxingFunctions(crate: Crate, model: Model): Set<string> {
  const generic = crate.files
    .flatMap((file) => file.tree.root.descendants('function_item'))
    .filter((method) => typeParametersOf(method).length + typeParametersOf(ownerOfMethod(method)).length > 0);
  const boxing = new Set(generic.filter((method) => boxesObjects(method, model)).map((method) => method.get('name').text));
  if (boxing.size === 0) return boxing;
  const callers = new Map<string, Set<string>>();
  for (const method of generic) {
    for (const name of calledNamesIn(method)) callers.set(name, (callers.get(name) ?? new Set<string>()).add(method.get('name').text));
  }
  for (const name of boxing) for (const caller of callers.get(name) ?? []) boxing.add(caller);
  return boxing;
}

function addBounds(item: Node, edit: Edit, context: Context): void {
  const parameters = typeParametersOf(item).filter((parameter) => !parameter.child('bounds')?.find('lifetime'));
  if (parameters.length === 0) return;
  const functions = item.is('impl_item', 'trait_item') ? item.get('body').children.filter((child) => child.is('function_item')) : [item];
  const boxing = context.shared(namesOfBoxingFunctions);
  if (!functions.some((each) => boxing.has(each.get('name').text))) return;
  for (const parameter of parameters) {
    const bounds = parameter.child('bounds');
    edit.after(bounds ?? parameter.get('name'), bounds ? " + 'static" : ": 'static");
  }
}

export const staticBounds = defineRule({
  id: 'static-bounds',
  retiredIn: '0.12',
  once: true,
  changesInterface: true,
  summary: "A type parameter whose values go into a boxed object or closure needs the bound `'static`.",
  example: {
    before: 'fn boxed<T: Shape>(shape: T) -> Box<Shape> { Box::new(shape) as Box<Shape> }',
    after: "fn boxed<T: Shape + 'static>(shape: T) -> Box<Shape> { Box::new(shape) as Box<Shape> }",
  },
  visit: { function_item: addBounds, function_signature_item: addBounds, impl_item: addBounds, trait_item: addBounds },
});
