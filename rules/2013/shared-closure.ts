import { defineRule } from '../../src/rule-api/index.js';
import { assignsToCapture, capturesAnything } from '../closures/captures.js';

export const sharedClosure = defineRule({
  id: 'shared-closure',
  retiredIn: '0.6',
  once: true,
  summary: 'A closure literal that met no expected type was a shared one, and copied what it captured.',
  example: { before: 'let scaled = |n| n * factor;', after: 'let scaled = move |n| n * factor;' },
  visit: {
    let_declaration(node, edit, { model: { names } }) {
      const value = node.child('value');
      if (!value?.is('closure_expression') || node.child('type') || value.find('move')) return;
      if (capturesAnything(value, names) && !assignsToCapture(value, names)) edit.before(value, 'move ');
    },
  },
});
