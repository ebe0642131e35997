import type { Crate } from '../crate/crate.js';
import type { Node } from '../syntax/node.js';
import type { Release } from '../syntax/release.js';
import type { Context, Rule } from './rule.js';

function macrosDefinedIn(crate: Crate): ReadonlySet<string> {
  const definitions = crate.files.flatMap((file) => file.tree.root.descendants('macro_definition'));
  return new Set(definitions.map((definition) => definition.get('name').text));
}

/** Does this identifier invoke the library's macro of that name, and not one that the crate defines? */
export function invokesLibraryMacro(identifier: Node, name: string, context: Context): boolean {
  return (
    identifier.text === name && identifier.nextSibling?.is('!') === true && !context.shared(macrosDefinedIn).has(name)
  );
}

/** Renames a library macro in files older than `goneIn`, also among tokens that were not parsed as code. */
export function renameMacro(name: string, replacement: string, goneIn: Release): Rule['visit'] {
  return {
    identifier(node, edit, context) {
      if (context.predates(goneIn) && invokesLibraryMacro(node, name, context)) edit.replace(node, replacement);
    },
  };
}

/** The opening and closing delimiter of a token tree or a macro definition. */
export function delimitersOf(group: Node): [open: Node, close: Node] {
  return [group.token('(', '[', '{'), group.token(')', ']', '}')];
}
