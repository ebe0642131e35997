import { code, genericParametersOf, type Code, type Edit, type Node } from '../../../../src/rule-api/index.js';

/** Declares one more type parameter on a function, after its others. */
export function addTypeParameter(method: Node, parameter: Code, edit: Edit): void {
  const last = genericParametersOf(method).at(-1);
  if (last) edit.after(last, code`, ${parameter}`);
  else edit.before(method.get('parameters'), code`<${parameter}>`);
}
