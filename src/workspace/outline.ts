import { stringValue } from './tokens.js';

export interface ModuleDeclaration {
  readonly name: string;
  /** From `#[path = ".."]`, or the oldest form, `mod a = ".."`. */
  readonly path: string | undefined;
  /** The files that `#[merge = ".."]` splices in. */
  readonly merged: readonly string[];
  /** The declarations inside `mod a { .. }`. Absent for `mod a;`. */
  readonly inner?: ModuleDeclaration[];
}

/** What a file says about its place in a crate. */
export interface Outline {
  readonly modules: ModuleDeclaration[];
  /** The crates named by `extern crate a` or `extern mod a`. */
  readonly externs: Set<string>;
  /** The names in `use a;`, which linked a crate before there was `extern mod`. */
  readonly bareUses: Set<string>;
  hasMain: boolean;
  crateName?: string;
  crateType?: string;
}

interface Attribute {
  readonly tokens: readonly string[];
  readonly isInner: boolean;
  readonly end: number;
}

const WORD = /^[\w\u0080-\uffff]/;
const MAX_ATTRIBUTE_TOKENS = 500;

export function outlineOf(tokens: readonly string[]): Outline {
  const outline: Outline = { modules: [], externs: new Set(), bareUses: new Set(), hasMain: false };
  /** For each open bracket, the list that a declaration inside it joins. */
  const open: ModuleDeclaration[][] = [];
  let attributes: Attribute[] = [];

  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const siblings = open[open.length - 1] ?? outline.modules;
    if (token === '(' || token === '[' || token === '{') {
      open.push(siblings);
      if (token === '{') attributes = [];
    } else if (token === ')' || token === ']' || token === '}') {
      open.pop();
    } else if (token === ';') {
      attributes = [];
    } else if (token === '#') {
      const attribute = attributeAt(tokens, at);
      if (!attribute) continue;
      if (!attribute.isInner) attributes.push(attribute);
      else if (open.length === 0) readCrateAttribute(attribute, outline);
      if (open.length === 0 && attribute.tokens.join() === 'main') outline.hasMain = true;
      at = attribute.end;
    } else if (token === 'fn') {
      outline.hasMain ||= open.length === 0 && tokens[at + 1] === 'main';
    } else if (token === 'extern' || token === 'use') {
      const linked = linkAt(tokens, at);
      if (linked) (token === 'use' ? outline.bareUses : outline.externs).add(linked);
    } else if (token === 'mod') {
      const found = declarationAt(tokens, at, attributes);
      if (!found) continue;
      siblings.push(found.declaration);
      if (found.declaration.inner) open.push(found.declaration.inner);
      attributes = [];
      at = found.end;
    }
  }
  return outline;
}

/** Is it, or does it hold, a `mod a;`? */
export function declaresFile({ inner }: ModuleDeclaration): boolean {
  return inner?.some(declaresFile) ?? true;
}

function attributeAt(tokens: readonly string[], at: number): Attribute | undefined {
  const hasBang = tokens[at + 1] === '!';
  const start = at + (hasBang ? 2 : 1);
  if (tokens[start] !== '[') return undefined;
  for (let end = start, depth = 0; end < start + MAX_ATTRIBUTE_TOKENS; end++) {
    if (tokens[end] === '[') depth++;
    else if (tokens[end] === ']' && --depth === 0) {
      return { tokens: tokens.slice(start + 1, end), isInner: hasBang || tokens[end + 1] === ';', end };
    }
  }
  return undefined;
}

function readCrateAttribute({ tokens }: Attribute, outline: Outline): void {
  const [key] = tokens;
  const value = valueOf(tokens, key === 'link' ? 'name' : key);
  if (value === undefined) return;
  if (key === 'crate_type') outline.crateType = value;
  else if (key === 'link' || key === 'crate_name' || key === 'crate_id' || key === 'pkgid') {
    outline.crateName = nameInCrateId(value);
  }
}

/** `example.com/a/rust-b#b:0.1` names `b`; `a/b#0.1` does too. */
function nameInCrateId(id: string): string {
  const [path = '', fragment = ''] = id.split('#');
  const name = /^[a-z_][\w-]*/i.exec(fragment)?.[0] ?? path.slice(path.lastIndexOf('/') + 1);
  return name.replaceAll('-', '_');
}

function valueOf(tokens: readonly string[], key: string | undefined): string | undefined {
  const at = tokens.findIndex((token, index) => token === key && tokens[index + 1] === '=');
  return at === -1 ? undefined : stringValue(tokens[at + 2]);
}

function linkAt(tokens: readonly string[], at: number): string | undefined {
  const isExtern = tokens[at] === 'extern';
  if (isExtern && tokens[at + 1] !== 'crate' && tokens[at + 1] !== 'mod') return undefined;
  const start = at + (isExtern ? 2 : 1);
  const [name, next, value] = [tokens[start], tokens[start + 1], tokens[start + 2]];
  if (next === ';') return name;
  if (next === '(') return valueOf(tokens.slice(start, start + 5), 'name') ?? name;
  if (!isExtern || next === '{') return undefined;
  const id = stringValue(next === '=' ? value : name);
  return id === undefined ? name : nameInCrateId(id);
}

function declarationAt(
  tokens: readonly string[],
  at: number,
  attributes: readonly Attribute[],
): { declaration: ModuleDeclaration; end: number } | undefined {
  const [before, name = ''] = [tokens[at - 1], tokens[at + 1]];
  if (before === 'extern' || before === 'native' || before === 'use' || !WORD.test(name)) return undefined;
  const givenPath = tokens[at + 2] === '=' ? stringValue(tokens[at + 3]) : undefined;
  const end = at + (givenPath === undefined ? 2 : 4);
  if (tokens[end] !== ';' && tokens[end] !== '{') return undefined;

  const values = (key: string): string[] =>
    attributes.flatMap((attribute) => (attribute.tokens[0] === key && valueOf(attribute.tokens, key)) || []);
  const declaration = { name: name.replace(/^r#/, ''), path: givenPath ?? values('path')[0], merged: values('merge') };
  return { declaration: tokens[end] === '{' ? { ...declaration, inner: [] } : declaration, end };
}
