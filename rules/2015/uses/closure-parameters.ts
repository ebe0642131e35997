import {
  containsType,
  defineRule,
  withoutPointers,
  type Context,
  type Edit,
  type Node,
} from '../../../src/rule-api/index.js';

/** Calling a value, or reaching into it, needs its type there and then. */
function needsKnownType(use: Node): boolean {
  return (
    use.field === 'function' ||
    (use.field === 'value' && use.parent?.is('field_expression', 'index_expression', 'unary_expression') === true)
  );
}

function annotate(closure: Node, edit: Edit, { model: { names, types } }: Context): void {
  const wanted = withoutPointers(types.expectedTypeOf(closure));
  if (wanted.kind !== 'function' || wanted.declaration !== closure) return;
  for (const parameter of closure.get('parameters').namedChildren) {
    if (!parameter.is('identifier')) continue;
    const type = types.typeOf(parameter);
    // Without an annotation, a reference would be tied to one lifetime.
    const isNeeded =
      (type.kind === 'reference' && !containsType(wanted.result, ({ kind }) => kind === 'reference')) ||
      names.usesOf(parameter).some(needsKnownType);
    const written = isNeeded ? types.print(type, closure) : undefined;
    if (written) edit.after(parameter, `: ${written}`);
  }
}

/** The caller decides how a closure takes its arguments. */
function dropOverruledAnnotation(parameter: Node, edit: Edit, { model }: Context): void {
  const pattern = parameter.parent?.is('closure_parameters') ? parameter.child('pattern') : undefined;
  if (pattern && model.types.isValueTaken(parameter))
    edit.remove({ tree: parameter.tree, start: pattern.end, end: parameter.end });
}

export const closureParameters = defineRule({
  id: 'closure-parameters',
  retiredIn: '1.0-alpha',
  once: true,
  summary:
    "A closure's parameter gets a type where nothing else gives it one, and loses one that its caller contradicts.",
  example: {
    before: 'let twice = |visit| { visit(1u8); visit(2) };',
    after: 'let twice = |visit: &mut dyn FnMut(u8)| { visit(1u8); visit(2) };',
  },
  visit: { closure_expression: annotate, parameter: dropOverruledAnnotation },
});
