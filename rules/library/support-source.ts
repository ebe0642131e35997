import { readFileSync, readdirSync } from 'node:fs';

/** A top-level piece of the support module. Its files keep a blank line between items, and between methods. */
export interface SupportItem {
  /** Absent for an impl and for the use of a macro, which go wherever the things that they name go. */
  readonly name: string | undefined;
  /** Its first line of code. */
  readonly header: string;
  readonly text: string;
  /** For a trait or an inherent impl: what comes before its members, and those. */
  readonly opening?: string;
  readonly members: readonly SupportMember[];
  /** Does its file use a crate other than `std`? */
  readonly needsCrate?: boolean;
}

export interface SupportMember {
  readonly name: string;
  readonly text: string;
  /** A trait's method without a body. */
  readonly isRequired: boolean;
}

export interface SupportSource {
  readonly items: readonly SupportItem[];
  /** What the items import, by name. */
  readonly imports: ReadonlyMap<string, string>;
}

const FOLDER = new URL('../../rules/library/support/', import.meta.url);

function readItem(text: string): SupportItem {
  const header = /^[^/#\s].*/m.exec(text)?.[0] ?? '';
  const name = /^(?:pub |thread_local!\()?(?:fn|struct|enum|trait|type|static|macro_rules!) (\w+)/.exec(header)?.[1];
  const hasMembers = /^(?:pub trait|impl(?!.* for ))/.test(header) && header.endsWith('{');
  if (!hasMembers) return { name, header, text, members: [] };
  const start = text.indexOf(header) + header.length + 1;
  const members = text
    .slice(start, -2)
    .split(/\n\n(?= {4}\S)/)
    .map((member) => ({
      name: /\bfn (\w+)/.exec(member)?.[1] ?? '',
      text: member,
      isRequired: member.endsWith(';'),
    }));
  return { name, header, text, opening: text.slice(0, start), members };
}

function readImports(lines: string): [string, string][] {
  return [...lines.matchAll(/^use (.*?)::\{?([\w, ]+)\}?;$/gm)].flatMap(([, parent = '', names = '']) =>
    names.split(', ').map((name): [string, string] => {
      const path = name === 'self' ? parent : `${parent}::${name}`;
      return [path.slice(path.lastIndexOf(':') + 1), path];
    }),
  );
}

let source: SupportSource | undefined;

/** The Rust files in `support/`, read on first use. */
export function supportSource(): SupportSource {
  if (source) return source;
  const texts = readdirSync(FOLDER)
    .filter((name) => name.endsWith('.rs'))
    .sort()
    .map((name) => readFileSync(new URL(name, FOLDER), 'utf8').replaceAll('\r\n', '\n').trim());
  const piecesOf = (text: string): string[] => text.split(/\n\n(?=\S)/);
  const isImports = (piece: string): boolean => piece.startsWith('use ');
  source = {
    items: texts.flatMap((text) => {
      const needsCrate = /^use (?!std::)/m.test(text);
      return piecesOf(text)
        .filter((piece) => !isImports(piece))
        .map((piece) => ({ ...readItem(piece), needsCrate }));
    }),
    imports: new Map(texts.flatMap(piecesOf).filter(isImports).flatMap(readImports)),
  };
  return source;
}
