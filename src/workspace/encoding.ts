import { isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be';

const MARKS: Readonly<Record<Encoding, Buffer>> = {
  'utf-8-bom': Buffer.from([0xef, 0xbb, 0xbf]),
  'utf-16le': Buffer.from([0xff, 0xfe]),
  'utf-16be': Buffer.from([0xfe, 0xff]),
  'utf-8': Buffer.alloc(0),
};

/** A byte that is not UTF-8, as in a Latin-1 comment, travels as this lone surrogate plus its value. */
const STRAY_BYTE_BASE = 0xdc00;
const STRAY_BYTE = /([\udc80-\udcff])/u;
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export function encodingOf(bytes: Buffer): Encoding {
  const encodings = Object.keys(MARKS) as Encoding[];
  return encodings.find((name) => MARKS[name].equals(bytes.subarray(0, MARKS[name].length))) ?? 'utf-8';
}

/** The text without its byte-order mark. `encode` gives back the same bytes. */
export function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  const body = bytes.subarray(MARKS[encoding].length);
  if (!encoding.startsWith('utf-16')) return isUtf8(body) ? body.toString() : decodeWithStrayBytes(body);
  if (body.length % 2 !== 0) throw new Error('it is UTF-16, cut off in the middle of a character');
  return (encoding === 'utf-16be' ? Buffer.from(body).swap16() : body).toString('utf16le');
}

export function encode(text: string, encoding: Encoding): Buffer {
  if (encoding.startsWith('utf-16')) {
    const units = Buffer.from(text, 'utf16le');
    return Buffer.concat([MARKS[encoding], encoding === 'utf-16be' ? units.swap16() : units]);
  }
  const parts = text
    .split(STRAY_BYTE)
    .map((part, index) => (index % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - STRAY_BYTE_BASE)));
  return Buffer.concat([MARKS[encoding], ...parts]);
}

function decodeWithStrayBytes(bytes: Buffer): string {
  return bytes.toString('latin1').replace(HIGH_BYTES, (match) => {
    const sequence = Buffer.from(match, 'latin1');
    if (isUtf8(sequence)) return sequence.toString();
    return String.fromCharCode(...Array.from(sequence, (byte) => STRAY_BYTE_BASE + byte));
  });
}
