import type { Node } from '../../syntax/node.js';
import type { Import, Module } from './definitions.js';
import { nameOf, pathNames } from './paths.js';

/** Flattens a `use`, `import` or `export` declaration into its names and globs. */
export function readImports(declaration: Node, module: Module): Import[] {
  const entries: Import[] = [];
  const add = (node: Node, segments: readonly string[], name: string | undefined): void => {
    entries.push({ name, segments, node, declaration, module });
  };
  const read = (node: Node, prefix: readonly string[]): void => {
    if (node.is('use_list')) {
      for (const entry of node.namedChildren) read(entry, prefix);
    } else if (node.is('scoped_use_list')) {
      read(node.get('list'), extend(prefix, node.child('path')));
    } else if (node.is('use_wildcard')) {
      add(node, extend(prefix, node.namedChildren[0]), undefined);
    } else if (node.is('use_as_clause', 'use_alias_clause')) {
      add(node, extend(prefix, node.get('path')), nameOf(node.get('alias')));
    } else {
      const segments = extend(prefix, node);
      if (segments.length > 0) add(node, segments, segments.at(-1));
    }
  };
  for (const argument of declaration.childrenIn('argument')) read(argument, []);
  return entries;
}

function extend(prefix: readonly string[], path: Node | undefined): readonly string[] {
  if (!path) return prefix.length > 0 ? prefix : [''];
  const isModuleItself = prefix.length > 0 && (path.text === 'self' || path.text === 'mod');
  return isModuleItself ? prefix : [...prefix, ...pathNames(path)];
}
