import {
  code,
  defineRule,
  invokesLibraryMacro,
  spanning,
  type Code,
  type Context,
  type Edit,
  type Node,
} from '../../src/rule-api/index.js';

function threadLocal(visibility: Node | undefined, name: Node, type: Code): Code {
  const cell = '::std::cell::RefCell';
  return code`thread_local!(${visibility ? 'pub ' : ''}static ${name}: ${cell}<Option<${type}>> = ${cell}::new(None);)`;
}

export const localData = defineRule({
  id: 'local-data',
  retiredIn: '1.0-alpha',
  summary: 'A key for task-local data becomes a `thread_local!` that holds an `Option`.',
  example: {
    before: 'local_data_key!(depth: uint)',
    after: 'thread_local!(static depth: RefCell<Option<usize>> = RefCell::new(None););',
  },
  visit: {
    macro_invocation(node, edit, context) {
      if (!invokesLibraryMacro(node.get('macro'), 'local_data_key', context)) return;
      const tokens = node.get('arguments').children.slice(1, -1);
      const colon = tokens.findIndex((token) => token.is(':'));
      const [name, first, last] = [tokens[colon - 1], tokens[colon + 1], tokens.at(-1)];
      if (name && first && last) edit.replace(node, threadLocal(tokens[colon - 2], name, spanning(first, last)));
    },
    static_item: translateKey,
    const_item: translateKey,
  },
});

function translateKey(item: Node, edit: Edit, { model }: Context): void {
  const type = item.child('type');
  const value = type?.child('type_arguments')?.namedChildren[0];
  if (!type || !value || !type.text.includes('Key') || model.names.libraryPathOf(type, 'type') !== 'local_data::Key')
    return;
  edit.replace(item, code`${threadLocal(item.find('visibility_modifier'), item.get('name'), value)};`);
}
