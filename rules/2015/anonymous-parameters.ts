import { defineRule, plainParametersOf } from '../../src/rule-api/index.js';

export const anonymousParameters = defineRule({
  id: 'anonymous-parameters',
  retiredIn: '1.0',
  once: true,
  summary: 'A parameter of a required method or a foreign function needs a name, if only `_`.',
  example: { before: 'trait Sink { fn put(&self, u8); }', after: 'trait Sink { fn put(&self, _: u8); }' },
  visit: {
    function_signature_item(node, edit) {
      for (const parameter of plainParametersOf(node)) {
        if (!parameter.is('parameter', 'variadic_parameter', 'attribute_item')) edit.before(parameter, '_: ');
      }
    },
  },
});
