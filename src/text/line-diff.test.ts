import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { commonLines } from './line-diff.js';
import { lineOrigins } from './line-origins.js';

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

test('traces a changed line to the one it replaces, and an inserted one to the one before', () => {
  const [before, after] = [
    ['a', 'enum e', 'fn f', 'c'],
    ['new', 'a', 'pub enum e', 'new', 'pub fn f', 'c', 'new'],
  ];
  expect(lineOrigins(before, after)).toEqual([0, 0, 1, 1, 2, 3, 3]);
});
