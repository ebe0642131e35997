import type { Node } from '../../syntax/node.js';
import { inferCall } from './calls.js';
import { inferClosure } from './closures.js';
import { withoutCell } from './coercion.js';
import { argumentsOf, check, infer, inferOpaque } from './expressions.js';
import type { Inference } from './inference.js';
import { checkInitializers } from './literals.js';
import { behindSigil, closureBehind, sigilOf } from './old-types.js';
import { fieldsOf } from './signatures.js';
import { BOOL, NEVER, STR, UNIT, UNKNOWN, libraryType, type Type } from './type.js';
import { coreOf, known, relate } from './unify.js';

/** The type of an expression that today's Rust lacks, if the node is one. */
export function inferOldExpression(inference: Inference, node: Node, hint: Type | undefined): Type | undefined {
  switch (node.type) {
    case 'owned_expression':
    case 'managed_expression':
    case 'storage_expression':
      return inferSigil(inference, node, hint);
    case 'box_expression': {
      const content = infer(inference, node.child('value'), hint && coreOf(hint));
      return libraryType(node.child('place')?.text.includes('GC') ? 'Rc' : 'Box', content);
    }
    case 'copy_expression':
    case 'move_expression':
      return withoutCell(inference, infer(inference, node.child('value'), hint));
    case 'do_expression':
    case 'trailing_closure_expression':
      return inferCallWithClosure(inference, node, hint);
    case 'callback_for_expression':
      inferCallWithClosure(inference, node, undefined);
      return UNIT;
    case 'block_closure':
    case 'proc_expression':
      return inferClosure(inference, node, hint);
    case 'fn_closure_expression':
      return closureBehind(sigilOf(node) ?? '&', inferClosure(inference, node, hint));
    case 'record_expression':
      return inferRecord(inference, node, hint);
    case 'swap_expression':
      relate(infer(inference, node.child('left')), infer(inference, node.child('right')));
      return UNIT;
    case 'assert_expression':
      check(inference, node.child('value'), BOOL);
      return UNIT;
    case 'fail_expression':
      inferOpaque(inference, node);
      return NEVER;
    case 'log_expression':
    case 'do_while_expression':
      inferOpaque(inference, node);
      return UNIT;
    default:
      return undefined;
  }
}

function inferSigil(inference: Inference, node: Node, hint: Type | undefined): Type {
  const value = node.child('value');
  const type = infer(inference, value, hint && coreOf(hint));
  const content = known(type);
  const sequence: Type | undefined = value?.is('string_literal')
    ? STR
    : value?.is('array_expression') && content.kind === 'array'
      ? { kind: 'slice', element: content.element }
      : undefined;
  const sigil = node.child('storage')?.text[1] ?? node.text[0] ?? '';
  return behindSigil(sigil, sequence ?? type, node.find('mutable_specifier') !== undefined);
}

function inferCallWithClosure(inference: Inference, node: Node, hint: Type | undefined): Type {
  const [head, closure] = [node.child('function'), node.child('closure')];
  if (!head || !closure) return UNKNOWN;
  const isCall = head.is('call_expression');
  const operands = [...(isCall ? argumentsOf(head) : []), closure];
  const result = inferCall(inference, node, isCall ? head.child('function') : head, operands, hint);
  const callee = inference.callees.get(node);
  if (callee) inference.callees.set(head, callee);
  return result;
}

/** A record literal has no declaration of its own, so its type is known only where one is expected. */
function inferRecord(inference: Inference, record: Node, hint: Type | undefined): Type {
  const wanted = hint ? coreOf(hint) : UNKNOWN;
  const type = wanted.kind === 'named' && wanted.declaration?.is('record_type') ? wanted : UNKNOWN;
  checkInitializers(inference, record, type, fieldsOf(inference.declarations, type));
  return type;
}
