import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { plainText, storedLike } from './stored-text.js';

test('any bytes come back as they were', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom('\r\n', '\n', '\r', 'é', '𝄞', '💀').map(Buffer.from),
  );
  const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
    const bytes = Buffer.concat([Buffer.from(' '), ...pieces]);
    expect(storedLike(bytes, plainText(bytes))).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

const forms: Record<string, (text: string) => Buffer> = {
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
};

test.each(Object.entries(forms))('%s reads as its clean twin, and is kept', (_, store) => {
  expect(plainText(store('// é\nret\n'))).toBe('// é\nret\n');
  expect(storedLike(store('// é\nret\n'), '// é\nuse a;\nreturn\n')).toEqual(store('// é\nuse a;\nreturn\n'));
});

test('a Latin-1 byte does not spoil the UTF-8 beside it', () => {
  expect(plainText(Buffer.concat([Buffer.from('// \xe9\n', 'latin1'), Buffer.from("'é'")]))).toMatch(/\n'é'$/);
});

test('with mixed line ends, each line keeps its own', () => {
  const stored = storedLike(Buffer.from('a\r\nb\nc\r\nd\n'), 'a\nB\nb2\nc\nD\n');
  expect(stored.toString()).toBe('a\r\nB\nb2\nc\r\nD\n');
});
