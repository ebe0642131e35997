import type { Draft } from '../../workspace/draft.js';
import { absolutePath, folderOf } from '../../workspace/paths.js';
import type { PlannedCrate } from '../../workspace/plan.js';
import { stringValue, tokensOf } from '../../workspace/tokens.js';

/** What a package needs to know of an upgraded crate. It is read from tokens, so a file need not parse. */
export interface Contents {
  /** The names in `extern crate`, less those of the standard library. */
  readonly externs: ReadonlySet<string>;
  /** The names in `#[link(name = "..")]`. */
  readonly nativeLibraries: ReadonlySet<string>;
  /** The files that `include!` and its kin read. */
  readonly included: readonly string[];
  /** The version that its old attributes gave, as Cargo would have it. */
  readonly version: string | undefined;
  readonly hasTests: boolean;
  readonly hasBenchmarks: boolean;
  /** Has it a `crate_type` or `crate_name`? Such a crate is no mere test. */
  readonly isDeclared: boolean;
}

const STANDARD_CRATES = new Set(['std', 'core', 'alloc', 'test', 'proc_macro', 'self']);
const INCLUDING_MACROS = new Set(['include', 'include_str', 'include_bytes']);

export function contentsOf(crate: PlannedCrate, draft: Draft): Contents {
  const [externs, included, attributes] = [new Set<string>(), [] as string[], new Set<string>()];
  const nativeLibraries = new Set<string>();
  for (const { path } of crate.files) {
    const tokens = tokensOf(draft.read(path) ?? '');
    tokens.forEach((token, at) => {
      const [next = '', second = '', third] = [tokens[at + 1], tokens[at + 2], tokens[at + 3]];
      if (token === 'extern' && next === 'crate' && !STANDARD_CRATES.has(second)) externs.add(second);
      if (token === '#' && next === '[') attributes.add(second);
      if (token === '#' && next === '!' && path === crate.root) attributes.add(`!${third}`);
      const library =
        token === 'link' && tokens[at - 1] === '[' && second === 'name' ? stringValue(tokens[at + 4]) : undefined;
      if (library !== undefined && /^[\w-]+$/.test(library)) nativeLibraries.add(library);
      const file = INCLUDING_MACROS.has(token) && next === '!' ? stringValue(third) : undefined;
      if (file !== undefined) included.push(absolutePath(file, folderOf(path)));
    });
  }
  return {
    externs,
    nativeLibraries,
    included,
    version: versionIn(draft.original(crate.root) ?? ''),
    hasTests: attributes.has('test'),
    hasBenchmarks: attributes.has('bench'),
    isDeclared: attributes.has('!crate_type') || attributes.has('!crate_name'),
  };
}

/** From `#[link(vers = "0.2")];` or `#![crate_id = "name#0.2"]`. */
function versionIn(text: string): string | undefined {
  const tokens = tokensOf(text);
  const start = tokens.findIndex(
    (token, at) => tokens[at - 1] === '[' && ['link', 'crate_id', 'pkgid'].includes(token),
  );
  const attribute = start === -1 ? [] : tokens.slice(start, tokens.indexOf(']', start));
  const written = stringValue(
    attribute[attribute.indexOf(attribute[0] === 'link' ? 'vers' : (attribute[0] ?? '')) + 2],
  );
  const numbers = /(?:^|[#:])(\d+(?:\.\d+){0,2})$/.exec(written ?? '')?.[1];
  return numbers && completeVersion(numbers);
}

/** `1.2` as `1.2.0`. */
export function completeVersion(version: string): string {
  return [...version.split('.').map(Number), 0, 0].slice(0, 3).join('.');
}
