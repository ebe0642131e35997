import {
  attributesBefore,
  defineRule,
  isExecutable,
  joinPath,
  withOwnLines,
  type Item,
  type Node,
} from '../../../src/rule-api/index.js';
import { isLocal } from './targets.js';

const COMMAND_LINE = '::std::env::args().collect::<Vec<String>>()';

export const nestedMain = defineRule({
  id: 'nested-main',
  retiredIn: '1.0',
  once: true,
  summary: 'A program whose entry point is in a module, or is marked `#[main]`, gets a `main` at its root.',
  example: {
    before: 'mod cli { pub fn main() {} }',
    after: 'mod cli { pub fn main() {} }\n\nfn main() {\n    cli::main()\n}',
  },
  visit: {
    source_file: (root, edit, context) => {
      const {
        crate,
        model: { names },
      } = context;
      if (context.file !== crate.root || crate.isFragment) return;
      const functions = names.items.filter((item) => item.kind === 'function' && !isLocal(item));
      const marked = functions.find(markOf);
      const mains = functions.filter(({ name }) => name === 'main');
      if (mains.some(({ module }) => module === names.root)) return;
      const entry = marked ?? (context.predates('0.7') && context.shared(isExecutable) ? mains[0] : undefined);
      if (!entry) return;
      const { tree } = root;
      const end = tree.text.length;
      const takesArguments = entry.node.get('parameters').namedChildren.length > 0;
      const call = `${joinPath([...entry.module.path, entry.name])}(${takesArguments ? COMMAND_LINE : ''})`;
      edit.replace(
        { tree, start: end, end },
        `${tree.text.endsWith('\n') ? '' : '\n'}\nfn main() {\n${tree.indentUnit}${call}\n}\n`,
      );
      const mark = markOf(entry);
      if (mark) edit.remove(withOwnLines(mark));
    },
  },
});

function markOf({ node }: Item): Node | undefined {
  return attributesBefore(node).find((each) => each.token('attribute').text === 'main');
}
