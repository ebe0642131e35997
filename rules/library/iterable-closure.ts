import { argumentsOf, calledExpression, code, defineRule, withoutPointers } from '../../src/rule-api/index.js';

export const iterableClosure = defineRule({
  id: 'iterable-closure',
  retiredIn: '0.3',
  once: true,
  summary: 'The first `iter` module took, in place of a vector, a closure that passes each item to a callback.',
  example: {
    before: 'let digits = bind uint::range(0u, 10u, _);\niter::to_vec(digits)',
    after: 'let digits = |sink: &mut dyn FnMut(usize)| for i in 0..10 { sink(i) };\ncompat::yielded(digits).to_vec()',
  },
  caveat: 'All the items are produced before the first is used.',
  visit: {
    call_expression(call, edit, { model: { names, types } }) {
      const [source] = argumentsOf(call);
      if (!source || !names.libraryPathOf(calledExpression(call))?.startsWith('iter::')) return;
      if (withoutPointers(types.typeOf(source)).kind === 'function')
        edit.replace(source, code`::compat::yielded(${source})`);
    },
  },
});
