import { defineRule, withSpaceAfter, type Node, type Visitor } from '../../src/rule-api/index.js';
import { heapClosureType } from '../closures/heap-closure.js';
import { respellStackClosure } from '../closures/position.js';
import { isNeverClosure } from '../closures/signature.js';

function isBareFn(type: Node | undefined): boolean {
  return type?.is('function_type') === true && !type.child('sigil') && !isNeverClosure(type);
}

function heapClosure(sigil: string): Visitor {
  return (node, edit, context) => {
    if (isBareFn(node.get('type'))) edit.replace(node, heapClosureType(node, sigil, context));
  };
}

export const fnClosureType = defineRule({
  id: 'fn-closure-type',
  retiredIn: '0.10',
  once: true,
  summary: '`&fn` and an early bare `fn` become `FnMut`, `@fn` and `~fn` boxed `Fn`s, and `extern fn` a plain pointer.',
  example: {
    before: 'fn each(visit: &fn(i32), done: ~fn()) { visit(1); done(); }',
    after: 'fn each(mut visit: impl FnMut(i32), done: Box<dyn Fn() + Send>) { visit(1); done(); }',
  },
  changesInterface: true,
  visit: {
    managed_type: heapClosure('@'),
    owned_type: heapClosure('~'),
    reference_type(node, edit, context) {
      if (isBareFn(node.get('type'))) respellStackClosure(edit, node, context);
    },
    function_type(node, edit, context) {
      const abi = node.find('function_modifiers')?.find('extern_modifier');
      if (abi && !abi.find('string_literal')) edit.remove(withSpaceAfter(abi));
      const isBehindPointer = node.parent?.is('reference_type', 'managed_type', 'owned_type') === true;
      const isStack = isBareFn(node) ? !isBehindPointer && context.predates('0.7') : node.child('sigil')?.is('&');
      if (isStack) respellStackClosure(edit, node, context);
    },
  },
});
