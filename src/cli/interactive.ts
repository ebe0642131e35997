import { createInterface } from 'node:readline';
import { terminalDiff } from '../report/diff.js';
import { reportedChange } from '../report/from-plan.js';
import { colorsFor, printable } from '../report/terminal.js';
import { describeChange } from '../report/text.js';
import type { FileChange } from '../workspace/draft.js';
import { displayPath } from '../workspace/paths.js';

type Group = readonly FileChange[];

const ANSWERS = new Map([
  ...['y', 'yes', 'apply'].map((word) => [word, 'apply'] as const),
  ...['n', 'no', 's', 'skip'].map((word) => [word, 'skip'] as const),
  ...['a', 'all'].map((word) => [word, 'all'] as const),
  ...['q', 'quit'].map((word) => [word, 'quit'] as const),
]);

/** Shows each group of changes, and returns those that the user accepts. The end of input is `quit`. */
export async function review(groups: readonly Group[], base: string): Promise<Group[]> {
  const colors = colorsFor(process.stdout);
  // The terminal's own line editing serves, and leaves Ctrl-C to end the process before anything is written.
  const input = createInterface({ input: process.stdin, terminal: false });
  const lines = input[Symbol.asyncIterator]();

  async function ask(question: string): Promise<string> {
    for (;;) {
      process.stdout.write(colors.bold(colors.blue(`${question} [y] apply, [n] skip, [a] all, [q] quit: `)));
      const line = await lines.next();
      const answer = line.done ? 'quit' : ANSWERS.get(line.value.trim().toLowerCase());
      if (line.done || !process.stdin.isTTY) process.stdout.write('\n');
      if (answer) return answer;
    }
  }

  const accepted: Group[] = [];
  for (const [index, group] of groups.entries()) {
    for (const change of group) process.stdout.write(terminalDiff(change, base, colors));
    const summaries = group.map((change) => `  ${printable(describeChange(reportedChange(change, displayPath)))}\n`);
    process.stdout.write(`\n${summaries.join('')}`);
    const subject = group.length === 1 ? 'this change' : `these ${group.length} changes, which depend on each other`;
    const answer = await ask(`(${index + 1}/${groups.length}) Apply ${subject}?`);
    if (answer === 'apply') accepted.push(group);
    if (answer === 'all') accepted.push(...groups.slice(index));
    if (answer === 'all' || answer === 'quit') break;
  }
  input.close();
  return accepted;
}
