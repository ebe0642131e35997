import {
  between,
  isLastInBlock,
  semicolonOf,
  spanning,
  statementOf,
  type Edit,
  type Node,
} from '../../src/rule-api/index.js';

/** Moves the closure of `do f(a) |x| {..}`, `for f(a) |x| {..}` or `f(a) {|x| ..}` into the call's parentheses. */
export function passAsLastArgument(edit: Edit, sugar: Node, prefix = ''): void {
  const [callee, closure] = [sugar.get('function'), sugar.get('closure')];
  const lastInCall = callee.is('call_expression') ? callee.get('arguments').children.at(-2) : undefined;
  const separators: Record<string, string> = { '(': '', ',': ' ' };
  if (lastInCall) edit.replace(between(lastInCall, closure), separators[lastInCall.type] ?? ', ');
  else edit.replace(between(callee, closure), '(');
  if (sugar.start < callee.start) edit.remove(spanning(sugar, between(sugar.token('do', 'for'), callee)));
  edit.before(closure, closure.is('block', 'unsafe_block') ? `${prefix}|| ` : prefix);
  edit.after(closure, needsSemicolon(sugar) ? ');' : ')');
}

/** These forms ended a statement by their brace. A call does not. */
function needsSemicolon(sugar: Node): boolean {
  const statement = statementOf(sugar);
  if (!statement || semicolonOf(statement)) return false;
  return !isLastInBlock(statement) || sugar.is('callback_for_expression');
}
