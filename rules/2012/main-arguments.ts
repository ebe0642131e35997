import { code, defineRule, prependStatements } from '../../src/rule-api/index.js';

export const mainArguments = defineRule({
  id: 'main-arguments',
  retiredIn: '0.5',
  once: true,
  summary: '`main` took the command line as a parameter.',
  example: {
    before: 'fn main(args: ~[~str]) { run(args); }',
    after: 'fn main() { let args: Vec<String> = env::args().collect(); run(args); }',
  },
  visit: {
    function_item(node, edit, { model }) {
      if (node.get('name').text !== 'main' || !node.parent?.is('source_file')) return;
      const parameters = node.get('parameters');
      const [name] = parameters.namedChildren[0]?.child('pattern')?.descendants('identifier') ?? [];
      if (!name || model.names.moduleOf(node).path.length > 0) return;
      edit.replace(parameters, '()');
      if (model.names.usesOf(name).length === 0) return;
      const body = node.get('body');
      const statement = code`let ${name}: Vec<String> = ::std::env::args().collect();`;
      prependStatements(edit, body.is('block') ? body : body.token('block'), [statement]);
    },
  },
});
