import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readBraceFormat, readPercentFormat, readPlainText, type Format } from './format-string.js';

const TODAY = { hasBackslashEscapes: false, traitFor: (conversion: string): string => conversion };

function respelled(literal: string, { placeholders, escapes }: Format): string {
  const parts = [...placeholders, ...escapes].sort((a, b) => b.start - a.start);
  return parts.reduce((text, part) => text.slice(0, part.start) + part.text + text.slice(part.end), literal);
}

const literals = fc
  .array(fc.constantFrom(...'% %% { } - + 0 5 . d s x ? a é \\\\ \\n \\u{e9} : $'.split(' ')))
  .map((parts) => `"${parts.join('')}"`);

test("a `%` format becomes one of today's with as many values, or is refused", () => {
  const property = fc.property(literals, (literal) => {
    const old = readPercentFormat(literal);
    if (old.unsupported !== undefined) return;
    const now = readBraceFormat(respelled(literal, old), TODAY);
    expect([now.unsupported, now.placeholders.length]).toEqual([undefined, old.placeholders.length]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('plain text becomes a format with no values', () => {
  const property = fc.property(literals, (literal) => {
    expect(readBraceFormat(respelled(literal, readPlainText(literal)), TODAY)).toEqual({
      placeholders: [],
      escapes: [],
    });
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a `.*` precision takes a value of its own', () => {
  expect(readBraceFormat('"{:.*} {} {0} {n}"', TODAY).placeholders.map(({ argument }) => argument)).toEqual([
    1,
    2,
    0,
    'n',
  ]);
});
