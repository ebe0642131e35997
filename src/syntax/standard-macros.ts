import type { Node } from './node.js';

const EXPRESSION_MACROS = new Set([
  'assert',
  'assert_eq',
  'assert_ne',
  'debug_assert',
  'debug_assert_eq',
  'debug_assert_ne',
  'eprint',
  'eprintln',
  'format',
  'format_args',
  'panic',
  'print',
  'println',
  'try',
  'unreachable',
  'vec',
  'write',
  'writeln',
]);

/** Is this a call of one of today's standard macros that take expressions? */
export function isStandardMacro(invocation: Node | undefined): boolean {
  return invocation?.type === 'macro_invocation' && EXPRESSION_MACROS.has(invocation.get('macro').text);
}
