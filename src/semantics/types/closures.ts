import type { Node } from '../../syntax/node.js';
import { checkStatements } from './branches.js';
import { withoutParentheses } from './coercion.js';
import { check } from './expressions.js';
import type { Inference } from './inference.js';
import { bindPattern } from './patterns.js';
import { parameterNodesOf } from './signatures.js';
import { callSignatureOf } from './traits.js';
import { BOOL, CHAR, isLibraryType, type FunctionType, type Type } from './type.js';
import { differInForm, freshVariable, known, relate, taint } from './unify.js';

const CHARACTER_TEST: FunctionType = { kind: 'function', form: 'impl', parameters: [CHAR], result: BOOL };

export function isClosureLiteral(node: Node): boolean {
  return (
    node.field === 'closure' ||
    withoutParentheses(node).is('closure_expression', 'block_closure', 'fn_closure_expression', 'proc_expression')
  );
}

/** Takes any spelling of a closure, or the bare block after `do`. */
export function inferClosure(inference: Inference, closure: Node, hint: Type | undefined): FunctionType {
  const wanted = hint && signatureWanted(inference, known(hint), closure);
  const parameters = parameterNodesOf(closure).map((parameter, index) =>
    bindClosureParameter(inference, parameter, wanted?.parameters[index]),
  );
  const annotation = closure.child('return_type');
  const hinted = wanted && known(wanted.result).kind !== 'unknown' ? wanted.result : undefined;
  const result = annotation ? inference.written(annotation) : (hinted ?? freshVariable());
  const outerReturnType = inference.returnType;
  // In the body of an old `for`, `return` left the function around it.
  if (!closure.parent?.is('callback_for_expression')) inference.returnType = result;
  const body = closure.child('body');
  if (body) check(inference, body, result);
  else checkStatements(inference, closure, result);
  inference.returnType = outerReturnType;
  const type: FunctionType = { kind: 'function', form: 'literal', parameters, result, declaration: closure };
  if (hint && known(hint).kind === 'unknown') taint(type);
  return type;
}

function signatureWanted(inference: Inference, hint: Type, place: Node): FunctionType | undefined {
  return isLibraryType(hint, 'str::Pattern') ? CHARACTER_TEST : callSignatureOf(inference.declarations, hint, place);
}

function bindClosureParameter(inference: Inference, parameter: Node, wanted: Type | undefined): Type {
  const annotation = parameter.child('type');
  const declared = annotation && parameter.is('parameter') ? inference.written(annotation) : undefined;
  if (declared && wanted) relate(declared, wanted);
  // The caller decides how an argument is passed, so an annotation that says otherwise has to go.
  const isOverruled = declared && wanted && differInForm(known(declared), known(wanted));
  if (isOverruled) inference.expectations.set(parameter, wanted);
  const type = (isOverruled ? wanted : declared) ?? wanted ?? freshVariable();
  inference.types.set(parameter, type);
  bindPattern(inference, parameter.is('parameter') ? parameter.child('pattern') : parameter, type);
  return type;
}
