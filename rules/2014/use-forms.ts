import { attributesBefore, between, code, defineRule, spanning, withSpaceAfter } from '../../src/rule-api/index.js';

export const useForms = defineRule({
  id: 'use-forms',
  retiredIn: '1.0',
  summary: "`use a = b`, `use a, b`, `use mod a` and `{mod}` take today's forms.",
  example: {
    before: 'use round = shapes::circle, io::{mod, stdin};',
    after: 'use shapes::circle as round;\nuse io::{self, stdin};',
  },
  visit: {
    use_alias_clause: (clause, edit) => {
      const [alias, path] = [clause.get('alias'), clause.get('path')];
      const isSameName = (path.child('name') ?? path).text === alias.text;
      edit.replace(clause, isSameName ? path : code`${path} as ${alias}`);
    },
    use_list: (list, edit) => {
      for (const entry of list.namedChildren) if (entry.text === 'mod') edit.replace(entry, 'self');
    },
    use_declaration: (declaration, edit) => {
      const keyword = declaration.find('mod');
      if (keyword) edit.remove(withSpaceAfter(keyword));
      const paths = declaration.childrenIn('argument');
      const lineBreak = `\n${declaration.indentation}`;
      const opening = spanning(declaration, declaration.token('use', 'import'));
      const attributes = paths.length > 1 ? attributesBefore(declaration).map((each) => [each, lineBreak]) : [];
      for (const [index, path] of paths.entries()) {
        const previous = paths[index - 1];
        if (previous) edit.replace(between(previous, path), [';', lineBreak, attributes, opening, ' ']);
      }
    },
  },
});
