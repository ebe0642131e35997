import {
  attributesBefore,
  defineRule,
  isExecutable,
  joined,
  removeItem,
  visibilityOf,
  withOwnLines,
  type Context,
  type Import,
  type Item,
  type Node,
  type Visitor,
} from '../../src/rule-api/index.js';

const markPublic: Visitor = (node, edit, context) => {
  if (visibilityOf(node) || !node.child('name')) return;
  const item = context.model.names.itemOf(node);
  if (item && isPartOfInterface(item, context)) edit.before(node, 'pub ');
};

const dropLegacyMark: Visitor = (node, edit) => {
  if (node.token('attribute').text === 'legacy_exports') edit.remove(withOwnLines(node));
};

export const exportList = defineRule({
  id: 'export',
  retiredIn: '0.6',
  once: true,
  summary: 'What an `export` list named, or everything in a module that had none, is marked `pub`.',
  example: { before: 'mod m {\n    export area;\n    fn area() {}\n}', after: 'mod m {\n    pub fn area() {}\n}' },
  visit: {
    export_declaration: (declaration, edit, { model: { names } }) => {
      const entries = names.importsOf(declaration);
      const isReexport = (entry: Import): boolean =>
        entry.segments.length > (entry.name === undefined ? 0 : 1) &&
        names.trailAt(entry.segments.slice(0, 1), 'type', declaration).steps[0]?.target.kind !== 'item';
      const reexports = declaration
        .childrenIn('argument')
        .filter((part) => entries.some((entry) => part.contains(entry.node) && isReexport(entry)));
      if (reexports.length > 0) edit.replace(declaration, ['pub use ', joined(reexports), ';']);
      else removeItem(edit, declaration, firstOfRun(declaration));
    },
    use_declaration: (declaration, edit, context) => {
      if (!visibilityOf(declaration) && context.shared(exportedImports).has(declaration))
        edit.before(declaration, 'pub ');
    },
    attribute_item: dropLegacyMark,
    inner_attribute_item: dropLegacyMark,
    function_item: markPublic,
    function_signature_item: markPublic,
    const_item: markPublic,
    static_item: markPublic,
    type_item: markPublic,
    struct_item: markPublic,
    enum_item: markPublic,
    trait_item: markPublic,
    mod_item: markPublic,
  },
});

function firstOfRun(declaration: Node): Node {
  const previous = declaration.previousSibling;
  const isAdjacent =
    previous?.is('export_declaration') &&
    !declaration.tree.text.slice(previous.end, declaration.start).includes('\n\n');
  return previous && isAdjacent ? firstOfRun(previous) : declaration;
}

/** The `use` declarations that bring in a name from an `export` list. */
function exportedImports(_: unknown, { names }: Context['model']): Set<Node> {
  const lists = names.modules.flatMap(({ bodies }) =>
    bodies.flatMap((body) => body.children.filter((node) => node.is('export_declaration'))),
  );
  const entries = lists
    .flatMap((list) => names.importsOf(list))
    .filter((entry) => entry.segments.length === 1 && entry.name);
  const steps = entries.flatMap(({ segments, declaration }) =>
    (['module', 'type', 'value'] as const).flatMap((space) => names.trailAt(segments, space, declaration).steps),
  );
  return new Set(steps.flatMap(({ via }) => via?.declaration ?? []));
}

/** Nothing outside uses the root of a program, or a test. */
function isPartOfInterface(item: Item, context: Context): boolean {
  const { names } = context.model;
  if (!names.isExported(item) && !item.variants.some((variant) => names.isExported(variant))) return false;
  return !isForTests(item) && (item.module.parent !== undefined || !context.shared(isExecutable));
}

function isForTests({ node, module }: Item): boolean {
  const isMarked = attributesBefore(node).some((each) => ['test', 'cfg(test)'].includes(each.token('attribute').text));
  return isMarked || (module.item !== undefined && isForTests(module.item));
}
