import type { Draft } from '../../workspace/draft.js';
import { absolutePath, folderOf } from '../../workspace/paths.js';
import type { PlannedCrate } from '../../workspace/plan.js';
import { stringValue, tokensOf } from '../../workspace/tokens.js';

/** What a package needs to know of an upgraded crate. It is read from tokens, so a file need not parse. */
export interface Contents {
  /** The names in `extern crate`, less those of the standard library. */
  readonly externs: ReadonlySet<string>;
  /** The files that `include!` and its kin read. */
  readonly included: readonly string[];
  readonly hasTests: boolean;
  readonly hasBenchmarks: boolean;
  /** Has it a `crate_type` or `crate_name`? Such a crate is no mere test. */
  readonly isDeclared: boolean;
}

const STANDARD_CRATES = new Set(['std', 'core', 'alloc', 'test', 'proc_macro', 'self']);
const INCLUDING_MACROS = new Set(['include', 'include_str', 'include_bytes']);

export function contentsOf(crate: PlannedCrate, draft: Draft): Contents {
  const [externs, included, attributes] = [new Set<string>(), [] as string[], new Set<string>()];
  for (const { path } of crate.files) {
    const tokens = tokensOf(draft.read(path) ?? '');
    tokens.forEach((token, at) => {
      const [next = '', second = '', third] = [tokens[at + 1], tokens[at + 2], tokens[at + 3]];
      if (token === 'extern' && next === 'crate' && !STANDARD_CRATES.has(second)) externs.add(second);
      if (token === '#' && next === '[') attributes.add(second);
      if (token === '#' && next === '!' && path === crate.root) attributes.add(`!${third}`);
      const file = INCLUDING_MACROS.has(token) && next === '!' ? stringValue(third) : undefined;
      if (file !== undefined) included.push(absolutePath(file, folderOf(path)));
    });
  }
  return {
    externs,
    included,
    hasTests: attributes.has('test'),
    hasBenchmarks: attributes.has('bench'),
    isDeclared: attributes.has('!crate_type') || attributes.has('!crate_name'),
  };
}
