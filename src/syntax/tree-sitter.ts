import { readFile } from 'node:fs/promises';
import type { Dialect } from './dialect.js';
import { RELEASES } from './release.js';

const PARSER = new URL('../../grammar/old-rust.wasm', import.meta.url);

/** What grammar/reader.c and the scanner export. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  symbol_name(symbol: number): number;
  symbol_is_named(symbol: number): number;
  field_name(field: number): number;
  set_dialect(release: number, freeWords: number, isGroup: number): void;
  reserve_text(length: number): number;
  parse(length: number): number;
}

export interface Names {
  readonly types: readonly string[];
  readonly isNamed: readonly boolean[];
  readonly fields: readonly (string | undefined)[];
}

/** A tree as a flat list, which is valid until the next parse. */
export interface Listing extends Names {
  /** For each node, parents first: its type, field, depth, start and end. */
  readonly records: Uint32Array;
  readonly errorOffset: number | undefined;
}

export const RECORD_LENGTH = 5;

let loading: Promise<void> | undefined;
let loaded: { readonly wasm: Exports; readonly names: Names } | undefined;

/** Must finish before the first parse. Further calls cost nothing. */
export function loadParser(): Promise<void> {
  loading ??= load();
  return loading;
}

/** Tree-sitter links to the C library for its debugging output and its time limit. Neither is used. */
function unusedImports(module: WebAssembly.Module): WebAssembly.Imports {
  const imports: WebAssembly.Imports = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    (imports[group] ??= {})[name] = (): never => {
      throw new Error(`the parser called ${name}`);
    };
  }
  return imports;
}

async function load(): Promise<void> {
  const module = new WebAssembly.Module(await readFile(PARSER));
  const wasm = new WebAssembly.Instance(module, unusedImports(module)).exports as unknown as Exports;
  const bytes = Buffer.from(wasm.memory.buffer);
  const stringsOf = (address: (id: number) => number, first: number): string[] => {
    const strings: string[] = [];
    for (let at = address(first); at !== 0; at = address(first + strings.length)) {
      strings.push(bytes.toString('latin1', at, bytes.indexOf(0, at)));
    }
    // As property names the strings are interned, which makes comparing them with literals fast.
    return strings.map((text) => Object.keys({ [text]: true })[0] ?? text);
  };
  const types = stringsOf((id) => wasm.symbol_name(id), 0);
  const isNamed = types.map((_, id) => wasm.symbol_is_named(id) !== 0);
  loaded = { wasm, names: { types, isNamed, fields: [undefined, ...stringsOf((id) => wasm.field_name(id), 1)] } };
}

/** Parses a file, or a group: a macro's contents between delimiters that say how to read them. */
export function listNodes(text: string, dialect: Dialect, isGroup: boolean): Listing {
  if (!loaded) throw new Error('loadParser() must finish before the first parse');
  const { wasm, names } = loaded;
  wasm.set_dialect(RELEASES.indexOf(dialect.release), dialect.freeWords, Number(isGroup));
  const textAddress = wasm.reserve_text(text.length) >>> 0;
  Buffer.from(wasm.memory.buffer, textAddress, 2 * text.length).write(text, 'utf16le');
  const address = wasm.parse(text.length) >>> 0;
  const [errorOffset = -1, count = 0] = new Int32Array(wasm.memory.buffer, address, 2);
  const records = new Uint32Array(wasm.memory.buffer, address + 8, count * RECORD_LENGTH);
  return {
    types: names.types,
    isNamed: names.isNamed,
    fields: names.fields,
    records,
    errorOffset: errorOffset < 0 ? undefined : errorOffset,
  };
}
