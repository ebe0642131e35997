import { readFile } from 'node:fs/promises';
import { Language, Parser } from 'web-tree-sitter';

const GRAMMAR = new URL('../../grammar/old-rust.wasm', import.meta.url);

/** The loaded parser, with its tables of names by id. */
export interface Runtime {
  readonly parser: Parser;
  readonly types: readonly string[];
  readonly isNamed: readonly boolean[];
  readonly fields: readonly (string | undefined)[];
}

let loading: Promise<void> | undefined;
let loaded: Runtime | undefined;

/** Must finish before the first parse. Further calls cost nothing. */
export function loadParser(): Promise<void> {
  loading ??= load();
  return loading;
}

async function load(): Promise<void> {
  const [grammar] = await Promise.all([readFile(GRAMMAR), Parser.init()]);
  const language = await Language.load(grammar);
  const ids = Array.from({ length: language.nodeTypeCount }, (_, id) => id);
  loaded = {
    parser: new Parser().setLanguage(language),
    types: ids.map((id) => language.nodeTypeForId(id) ?? ''),
    isNamed: ids.map((id) => language.nodeTypeIsNamed(id)),
    fields: language.fields.map((field) => field ?? undefined),
  };
}

export function runtime(): Runtime {
  if (!loaded) throw new Error('loadParser() must finish before the first parse');
  return loaded;
}
