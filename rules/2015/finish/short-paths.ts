import {
  addImports,
  defineRule,
  eachModule,
  pathSegments,
  type Context,
  type Module,
  type Node,
} from '../../../src/rule-api/index.js';
import { Shortener } from './shortener.js';

export const shortPaths = defineRule({
  id: 'short-paths',
  retiredIn: '1.0',
  once: true,
  summary: 'The full paths that other rules wrote are shortened, with the imports that this needs.',
  example: { before: 'let a = ::std::rc::Rc::new(1);', after: 'use std::rc::Rc;\n\nlet a = Rc::new(1);' },
  visit: eachModule((module, edit, context) => {
    const shortener = new Shortener(module, context.model.names);
    for (const path of writtenPaths(module, context)) {
      const first = pathSegments(path)[shortener.firstSegmentToKeep(path)];
      if (!first) continue;
      edit.remove({ tree: path.tree, start: path.start, end: first.start });
      for (const bracket of bracketsAfterDyn(path)) edit.remove(bracket);
    }
    addImports(
      edit,
      module,
      [...shortener.imports.values()].map((path) => ({ path })),
    );
  }),
});

/** `dyn (::a::B)` needs its parentheses only while the path starts with `::`. */
function bracketsAfterDyn(path: Node): Node[] {
  const group = (path.parent?.is('generic_type') ? path.parent : path).parent;
  return group?.parent?.is('dynamic_type') && group.find('(') ? [group.token('('), group.token(')')] : [];
}

/** Absolute paths that rules wrote. Those in a macro's definition must work wherever it is used. */
function writtenPaths(module: Module, context: Context): Node[] {
  const paths: Node[] = [];
  module.bodies.at(-1)?.walk((node) => {
    const isAbsolute = node.tree.text[node.start] === ':' && node.is('scoped_identifier', 'scoped_type_identifier');
    if (isAbsolute && paths.at(-1)?.start !== node.start && context.isNew(node)) paths.push(node);
    return !node.is('mod_item', 'macro_definition', 'use_declaration', 'attribute');
  });
  return paths;
}
