import type { CompilerError } from '../../../src/rule-api/index.js';
import { parseType, quotedIn, type ReportedType } from './reported-type.js';

export interface Mismatch {
  readonly expected: ReportedType;
  readonly found: ReportedType;
}

/** What rustc says in place of a type that it does not spell out. */
const DESCRIPTIONS: Readonly<Record<string, string>> = {
  integer: '{integer}',
  'floating-point number': '{float}',
  closure: '{closure}',
  'a different closure': '{closure}',
  'fn item': 'fn()',
  'fn pointer': 'fn()',
  'struct constructor': 'fn()',
  'enum constructor': 'fn()',
};

/** The two types of a `mismatched types` error. */
export function mismatchOf({ primary, marks, hints }: CompilerError): Mismatch | undefined {
  const label = [primary, ...marks].map((mark) => sidesOf(mark.label, ', found ')).find(Boolean);
  const note = hints.map((hint) => sidesOf(hint.message.trim(), /\n\s*found /)).find(Boolean);
  if (!label || !note) return label ?? note;
  // The label may hold only the parts that differ, and the note has `_` for the parts that agree.
  const isWhole = (side: keyof Mismatch): boolean => note[side].head === '_' || note[side].head === label[side].head;
  const hasGaps = /\b_\b/.test(note.expected.text + note.found.text);
  return hasGaps && isWhole('expected') && isWhole('found') && !/\.\.\./.test(primary.label) ? label : note;
}

function sidesOf(text: string, separator: string | RegExp): Mismatch | undefined {
  if (!text.startsWith('expected ')) return undefined;
  const [expected, found] = text
    .slice('expected '.length)
    .split(separator)
    .map((side) => {
      const spelled = quotedIn(side)[0] ?? DESCRIPTIONS[side];
      return spelled === undefined ? undefined : parseType(spelled);
    });
  return expected && found && { expected, found };
}
