import { defineRule, withSpaceAfter } from '../../src/rule-api/index.js';
import { lifetimeFor } from '../2012/storage-suffix.js';

export const regions = defineRule({
  id: 'regions',
  retiredIn: '0.7',
  summary: "`&a/T` and `&a.T` became `&'a T`.",
  example: {
    before: 'fn first(v: &a/[u8]) -> &a/u8 { &v[0] }',
    after: "fn first<'a>(v: &'a [u8]) -> &'a u8 { &v[0] }",
  },
  visit: {
    region(node, edit) {
      const lifetime = lifetimeFor(node.text.slice(0, -1).trim());
      edit.replace(withSpaceAfter(node), lifetime ? `${lifetime} ` : '');
    },
  },
});
