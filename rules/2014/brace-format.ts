import { defineRule, isInteger, withoutPointers, type Context } from '../../src/rule-api/index.js';
import { formatCallOf, isLiteralText, respell, valueFor, type FormatCall } from '../formats/format-call.js';
import { readBraceFormat } from '../formats/format-string.js';
import { isPercentStyle } from './percent-format.js';

const PLAIN_CONVERSIONS = new Set(['d', 'i', 'u', 's', 'c', 'f']);

/** `b` was for booleans until late in 2014, and `t` for binary. */
function todaysTrait(conversion: string, argument: number | string, call: FormatCall, context: Context): string {
  if (conversion !== 'b') return conversion === 't' ? 'b' : PLAIN_CONVERSIONS.has(conversion) ? '' : conversion;
  const value = valueFor(call, argument);
  return value && isInteger(withoutPointers(context.model.types.typeOf(value))) ? 'b' : '';
}

export const braceFormat = defineRule({
  id: 'brace-format',
  retiredIn: '1.0-alpha',
  once: true,
  summary: 'Formats lost their type letters, and braces are escaped by doubling.',
  example: {
    before: 'println!("\\\\{{:s}: {:5d} {:t}\\\\}", name, n, bits)',
    after: 'println!("{{{}: {:5} {:b}}}", name, n, bits)',
  },
  visit: {
    macro_invocation(node, edit, context) {
      const call = formatCallOf(node, context);
      if (!call || isPercentStyle(call, context)) return;
      // In 0.8, `debug2!` and its like were the macros that took the new formats.
      if (call.macro.endsWith('2') && !call.isForwarded) edit.replace(node.get('macro'), call.macro.slice(0, -1));
      const isMessage = call.values.length === 0 && ['fail', 'assert'].includes(call.macro);
      if (isMessage || !isLiteralText(call.format)) return;
      const format = readBraceFormat(call.format.text, {
        hasBackslashEscapes: context.predates('0.11'),
        traitFor: (conversion, argument) => todaysTrait(conversion, argument, call, context),
      });
      if (format.unsupported === undefined) return respell(call.format, format, edit);
      if (!call.isForwarded)
        context.report(call.format, 'formats no longer have `plural` and `select`', 'Choose the text with a `match`.');
    },
  },
});
