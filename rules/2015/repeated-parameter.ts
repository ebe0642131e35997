import { defineRule, type Visitor } from '../../src/rule-api/index.js';

const hideShadowed: Visitor = (list, edit) => {
  const names = list.namedChildren.flatMap(
    (parameter) => parameter.child('pattern') ?? (list.is('parameters') ? [] : parameter),
  );
  for (const [index, name] of names.entries()) {
    if (name.is('identifier') && names.slice(index + 1).some(({ text }) => text === name.text)) edit.replace(name, '_');
  }
};

export const repeatedParameter = defineRule({
  id: 'repeated-parameter',
  retiredIn: '1.0-alpha',
  once: true,
  summary: 'Two parameters could have one name, and the later one hid the earlier.',
  example: { before: 'fn origin(_n: u8, _n: u8) {}', after: 'fn origin(_: u8, _n: u8) {}' },
  visit: { parameters: hideShadowed, closure_parameters: hideShadowed },
});
