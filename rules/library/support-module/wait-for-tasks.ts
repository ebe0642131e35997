import { defineRule, prependStatements } from '../../../src/rule-api/index.js';
import { usageOf } from './usage.js';

/** What leaves work for the end of `main`. */
const DEFERRING = [
  'spawn',
  'spawn_linked',
  'spawn_supervised',
  'spawn_joinable',
  'spawn_listener',
  'TaskBuilder',
  'Future',
  'set_exit_status',
];

export const waitForTasks = defineRule({
  id: 'wait-for-tasks',
  retiredIn: '1.0',
  once: true,
  summary: 'A process used to live until its last task ended, so `main` now waits for the threads that were tasks.',
  example: {
    before: 'fn main() {\n    spawn(proc() work());\n}',
    after: 'fn main() {\n    let _tasks = compat::MainTask;\n    compat::spawn(move || work());\n}',
  },
  visit: {
    function_item(node, edit, context) {
      if (node.get('name').text !== 'main' || !node.parent?.is('source_file') || context.file.module.length > 0) return;
      const { items } = context.shared(usageOf);
      if (items.has('MainTask') || !DEFERRING.some((name) => items.has(name))) return;
      const guard = context.model.names.freshName('_tasks', node);
      prependStatements(edit, node.get('body'), [`let ${guard} = ::compat::MainTask;`]);
    },
  },
});
