import { beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { dialectOf } from './dialect.js';
import { loadParser, parse } from './parser.js';
import { reparse } from './reparse.js';

beforeAll(loadParser);

const dialect = dialectOf('0.8');
const TEXT = `
#[deriving(Eq)]
struct Meter { reading: uint } // shown to the user
macro_rules! sum(($($n:expr),*) => (0 $(+ $n)*))
fn tick(meter: &mut Meter, steps: &[uint]) -> uint {
    let before = meter.reading + sum!(1, 2);
    if steps.is_empty() { /* nothing to do */ println!("idle at {}", before); return before; }
    do steps.iter().advance |step| { meter.reading += *step; meter.reading < 100 };
    match meter.reading { 0 => { let zero = before - before; zero } n => n }
}
mod gauges { pub fn largest(a: uint, b: uint) -> uint { if a > b { a } else { b } } }
`;

const shapeOf = (node) => [node.type, node.field, node.start, node.end, node.children.map(shapeOf)];
const factsOf = (tree) =>
  JSON.stringify({
    errorOffset: tree.errorOffset,
    root: shapeOf(tree.root),
    spans: [...tree.comments, ...tree.repetitionMarks].map(({ start, end }) => [start, end]),
  });

test('after any edit, the tree is the one that a full parse gives', () => {
  const old = parse(TEXT, dialect);
  const edges = [];
  old.root.walk((node) => edges.push(node.start, node.end));
  const inserted = fc.constantFrom(
    '',
    ';',
    ' x ',
    '.len()',
    ' else { }',
    '{ ',
    ' }',
    'g(); ',
    '#[a] ',
    'pub ',
    '/* c */',
  );
  const property = fc.property(fc.constantFrom(...edges), fc.nat(2), inserted, (start, removed, text) => {
    const edited = TEXT.slice(0, start) + text + TEXT.slice(start + removed);
    const kept = [
      { from: 0, to: 0, length: start },
      { from: start + removed, to: start + text.length, length: TEXT.length - start - removed },
    ];
    expect(factsOf(reparse(edited, dialect, old, kept))).toBe(factsOf(parse(edited, dialect)));
  });
  fc.assert(property, { seed: 2012, numRuns: 200 });
});
