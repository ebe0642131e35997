import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { commonLines, lineOrigins } from './line-diff.js';

const lines = fc.array(fc.oneof(fc.constantFrom('}', ''), fc.nat(300).map(String)), { maxLength: 400, size: 'max' });

test('pairs only equal lines, in order', () => {
  const property = fc.property(lines, lines, (before, after) =>
    commonLines(before, after).every(([oldLine, newLine], index, pairs) => {
      const [lastOld, lastNew] = pairs[index - 1] ?? [-1, -1];
      return before[oldLine] === after[newLine] && oldLine > lastOld && newLine > lastNew;
    }),
  );
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('finds every line that stayed in a long, repetitive file where most changed', () => {
  const text = (keyword: string): string[] =>
    Array.from({ length: 5000 }, () => ['fn f() {', `${keyword} a;`, `${keyword} b;`, `${keyword} c;`, '}']).flat();
  expect(commonLines(text('ret'), text('return'))).toHaveLength(10_000);
});

test('traces a changed line to the one it replaces, and an inserted one to the next', () => {
  expect(lineOrigins(['a', 'b', 'c'], ['new', 'a', 'B1', 'B2', 'c', 'new'])).toEqual([0, 0, 1, 1, 2, 2]);
});
