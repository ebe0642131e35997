import {
  angled,
  code,
  defineRule,
  methodsOf,
  pathSegments,
  receiverOf,
  removeImports,
  spanning,
  typeArgumentsOf,
  withoutTypeArguments,
  type Context,
  type Import,
  type Node,
} from '../../src/rule-api/index.js';
import { extendThroughTrait, isOwnType, type ImplParameter } from './extension-trait.js';

/** The `n` of `impl n<T> for t`. */
function implNameOf(impl: Node): string | undefined {
  const written = impl.child('trait');
  if (!written || impl.find('of', ':') || impl.child('type_parameters')) return undefined;
  const path = withoutTypeArguments(written);
  const name = path.is('storage_type') ? path.get('type') : path;
  return name.is('type_identifier', 'primitive_type') ? name.text : undefined;
}

/** The parser reads the parameters of `impl n<T: copy>` as arguments, each followed by its bounds. */
function parametersOf(impl: Node): ImplParameter[] {
  return typeArgumentsOf(impl.get('trait'))
    .filter((argument) => !argument.is('trait_bounds'))
    .map((name) => {
      const bounds = name.nextSibling?.is('trait_bounds') ? name.nextSibling : name;
      return { name: name.text, declaration: spanning(name, bounds) };
    });
}

/** Impls had a namespace of their own, and several could share a name. A trait cannot. */
function traitNameFor(impl: Node, name: string, context: Context): string {
  const { names } = context.model;
  const namesakes = names.impls.filter((other) => implNameOf(other) === name && !isOwnType(other.get('type'), context));
  const meaning = names.lookup([name], 'type', impl);
  const isTaken = meaning.kind === 'item' ? meaning.item.kind !== 'implName' : meaning.kind !== 'library';
  const position = namesakes.indexOf(impl);
  if (position <= 0 && !isTaken) return name;
  const typeName = (other: Node): string => pathSegments(other.get('type')).at(-1)?.text ?? '';
  const prefix = typeName(impl);
  const isDistinctive = prefix !== '' && namesakes.every((other) => other === impl || typeName(other) !== prefix);
  if (isDistinctive) return names.freshItemName(prefix === name ? `${name}_methods` : `${prefix}_${name}`);
  return names.freshItemName(position <= 0 ? `${name}_methods` : `${name}${position + 1}`);
}

export const namedImpl = defineRule({
  id: 'named-impl',
  retiredIn: '0.4',
  once: true,
  changesInterface: true,
  summary:
    'In `impl n for t`, `n` named the impl. It becomes an inherent impl, or an extension trait on a foreign type.',
  example: {
    before: 'impl doubling for u8 {\n    fn twice() -> u8 { self * 2 }\n}',
    after:
      'trait doubling {\n    fn twice(&self) -> u8;\n}\n\nimpl doubling for u8 {\n    fn twice(&self) -> u8 { *self * 2 }\n}',
  },
  visit: {
    use_declaration(node, edit, context) {
      const { names } = context.model;
      const isGone = (entry: Import): boolean => {
        const found = names.resolveImport(entry);
        if (found.kind !== 'item' || found.item.kind !== 'implName') return false;
        const { node: impl, name } = found.item;
        return !implNameOf(impl) || isOwnType(impl.get('type'), context) || traitNameFor(impl, name, context) !== name;
      };
      removeImports(edit, names, names.importsOf(node).filter(isGone));
    },
    impl_item(node, edit, context) {
      const name = implNameOf(node);
      if (!name || methodsOf(node).some(receiverOf)) return;
      const parameters = parametersOf(node);
      if (isOwnType(node.get('type'), context)) {
        const generics = angled(parameters.map((parameter) => parameter.declaration));
        edit.replace(spanning(node.token('impl'), node.token('for')), code`impl${generics}`);
      } else {
        extendThroughTrait(node, { name: traitNameFor(node, name, context), visibility: '' }, parameters, edit);
      }
    },
  },
});
