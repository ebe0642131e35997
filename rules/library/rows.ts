import type { LibraryRow, LibraryTypeRow, ReleaseRange } from '../../src/rule-api/index.js';

export const ALWAYS = '2011-1.0-alpha';

/** A row that only gives the old signature. */
export const UNCHANGED = '';

/**
 * A template, or a template and its `name: value` options. docs/library.md describes both.
 */
export type Translation = string | readonly string[];

export type OldRow = Exclude<LibraryRow, string>;

/** Rows for the same releases, by signature. */
export function during(releases: ReleaseRange, rows: Readonly<Record<string, Translation>>): OldRow[] {
  return Object.entries(rows).map(([signature, translation]) => [releases, signature, ...[translation].flat()]);
}

/** Types that are today's `type` under another name. They are spelled as `path`, or by hand if that is a template. */
export function renamed(releases: ReleaseRange, names: string, alias: string, path: string): LibraryTypeRow[] {
  return names.split(' | ').map((type) => ({ type, releases, alias, translation: [path] }));
}

/** Something that has no counterpart today. */
export function byHand(advice: string): Translation {
  return [UNCHANGED, `manual: ${advice}`];
}

/** Methods as functions of a module, with the receiver first: `v.len()` as `vec::len(v)`. */
export function asFunctions(modules: string, receiver: string, rows: readonly OldRow[]): OldRow[] {
  return rows.map(([releases, signature, ...translation]) => {
    const open = signature.search(/[<(]/);
    const names = signature.slice(0, open).split(' | ');
    const paths = modules.split(' | ').flatMap((module) => names.map((name) => `${module}::${name}`));
    const rest = signature.slice(open).replace(/(&mut |&|)self\b/, `this: $1${receiver}`);
    return [releases, paths.join(' | ') + rest, ...translation.map((text) => text.replaceAll('$self', '$$this'))];
  });
}

/** Rows whose callbacks take references, and before 0.4, when modes made that implicit, plain values. */
export function withModes(last: '0.6' | '0.7' | '0.9', rows: Readonly<Record<string, Translation>>): OldRow[] {
  const withoutReferences = (signature: string): string =>
    signature.replace(/(?<=: )\|[^|]*\|/g, (parameters) => parameters.replaceAll('&', ''));
  const early = during('2011-0.3', rows).map(([releases, signature, ...rest]): OldRow => [
    releases,
    withoutReferences(signature),
    ...rest,
  ]);
  return [...early, ...during(`0.4-${last}`, rows)];
}
