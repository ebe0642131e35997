import { expect, test } from '@jest/globals';
import type { Context, LibraryRow, Span } from '../../src/rule-api/index.js';
import { parseSignature, splitSignature } from '../../src/semantics/types/library-signature.js';
import { noteDifference } from './differences.js';
import { supportSource } from './support-source.js';
import { libraryTables } from './tables.js';
import { optionOf } from './translation.js';

const FACTS = /^(?:self|name|generics|iter|float|suffix|least|lifetime|Self|[A-Z])$/;

function describeRow(row: LibraryRow): { signature: string; translation: string[] } {
  const [, signature, ...translation] = typeof row === 'string' ? [undefined, row] : row;
  return { signature, translation };
}

const rows = libraryTables
  .flatMap(({ functions = [], methods = {} }) => [...functions, ...Object.values(methods).flat()])
  .map(describeRow);

test('every signature can be read, and has the parameters that its templates name', () => {
  const unknownHoles = rows.flatMap(({ signature, translation }) => {
    const names = parseSignature(splitSignature(signature).rest).parameters?.map(({ name }) => name) ?? [];
    const holes = translation.join(' ').match(/(?<=\$)\w+/g) ?? [];
    return holes.filter((hole) => !names.includes(hole) && !FACTS.test(hole)).map((hole) => `${hole} in ${signature}`);
  });
  expect(unknownHoles).toEqual([]);
});

test('the support module has every item that a template names', () => {
  const types = libraryTables.flatMap((table) => table.types ?? []);
  const named = [...rows, ...types].flatMap(
    ({ translation = [] }) => translation.join(' ').match(/(?<=::compat::)\w+/g) ?? [],
  );
  const defined = new Set(supportSource().items.map(({ name }) => name));
  expect(named.filter((name) => !defined.has(name))).toEqual([]);
});

test('every note names a known difference', () => {
  const messages: string[] = [];
  const context = { note: (_: Span, message: string) => void messages.push(message) } as Partial<Context> as Context;
  const notes = rows.flatMap((row) => optionOf(row, 'note') ?? []);
  for (const note of notes) noteDifference(note, {} as Span, context);
  expect(messages).toHaveLength(notes.length);
});
