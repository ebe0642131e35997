import { code, defineRule, invokesLibraryMacro } from '../../../src/rule-api/index.js';

export const regexMacro = defineRule({
  id: 'regex-macro',
  retiredIn: '1.0',
  once: true,
  summary: 'The compiler plugin `regex!` is gone, so the pattern is compiled when the program runs.',
  example: { before: 'regex!(r"\\d+")', after: 'Regex::new(r"\\d+").unwrap()' },
  visit: {
    macro_invocation: (call, edit, context) => {
      const [pattern] = call.child('arguments')?.namedChildren ?? [];
      if (!pattern || !invokesLibraryMacro(call.get('macro'), 'regex', context)) return;
      if (call.parent?.is('static_item', 'const_item')) {
        context.report(call, 'a `Regex` can no longer be a constant', 'Put it in a `std::sync::LazyLock`.');
      } else {
        edit.replace(call, code`::regex::Regex::new(${pattern}).unwrap()`);
      }
    },
  },
});
