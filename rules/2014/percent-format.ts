import { defineRule, type Context, type Edit, type Node } from '../../src/rule-api/index.js';
import { LOG_MACROS, formatCallOf, isLiteralText, respell, type FormatCall } from '../formats/format-call.js';
import { readPercentFormat, readPlainText } from '../formats/format-string.js';
import { noteDifference } from '../library/differences.js';

const RENAMED = new Map([
  ['fmt', 'format'],
  ['printf', 'print'],
  ['printfln', 'println'],
]);

function isLog({ macro }: FormatCall): boolean {
  return macro === 'log' || LOG_MACROS.includes(macro);
}

/** The macros that kept their names changed style between 0.8 and 0.9, so there the format itself decides. */
export function isPercentStyle(call: FormatCall, context: Context): boolean {
  if (RENAMED.has(call.macro)) return true;
  if (!context.predates('0.10') || !(isLog(call) || call.macro === 'fail' || call.macro === 'assert')) return false;
  if (call.values.length === 0) return context.predates('0.9');
  const { length } = readPercentFormat(call.format.text).placeholders;
  return length > 0 && !call.format.text.includes('{}') && (call.isOpenEnded || length === call.values.length);
}

/** From 0.6, a lone argument of any macro but `fmt!` was a value to print. */
function convertLoneArgument(call: FormatCall, edit: Edit, context: Context): void {
  const { format, macro } = call;
  if (macro === 'fail' || macro === 'assert' || call.isForwarded || call.isOpenEnded) return;
  if (isLiteralText(format) && isLog(call)) return respell(format, readPlainText(format.text), edit);
  edit.before(format, '"{:?}", ');
  if (!isLog(call)) noteDifference('reflection', format, context);
}

function convertFormat(call: FormatCall, edit: Edit, context: Context): boolean {
  const format = readPercentFormat(call.format.text);
  if (format.unsupported !== undefined) {
    if (!call.isForwarded)
      context.report(
        call.format,
        `the conversion \`${format.unsupported}\` has no counterpart in today's formats`,
        'Format this value by hand, and use `format!`.',
      );
    return false;
  }
  respell(call.format, format, edit);
  if (isLog(call) || call.macro === 'fail' || call.macro === 'assert') return true;
  if (format.placeholders.some(({ conversion }) => conversion === '?'))
    noteDifference('reflection', call.format, context);
  if (format.placeholders.some((each) => each.conversion === 'f' && !each.hasPrecision))
    noteDifference('floats', call.format, context);
  return true;
}

function convert(invocation: Node, edit: Edit, context: Context): void {
  const call = formatCallOf(invocation, context);
  if (!call || !isPercentStyle(call, context)) return;
  const isLone = call.values.length === 0 && call.macro !== 'fmt' && !(isLog(call) && context.predates('0.6'));
  if (isLone) convertLoneArgument(call, edit, context);
  else if (isLiteralText(call.format) && !convertFormat(call, edit, context)) return;
  const renamed = call.isForwarded ? undefined : RENAMED.get(call.macro);
  if (renamed) edit.replace(invocation.get('macro'), renamed);
}

export const percentFormat = defineRule({
  id: 'percent-format',
  retiredIn: '0.10',
  once: true,
  summary: '`fmt!` and `printfln!` became `format!` and `println!`, and `%` conversions became `{}`.',
  example: { before: 'fmt!("{%5s: %x}", name, n)', after: 'format!("{{{:>5}: {:x}}}", name, n)' },
  caveat: '`%?` becomes `{:?}`, whose text differs, and `%f` no longer stops at six decimals.',
  visit: { macro_invocation: convert },
});
