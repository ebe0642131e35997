import { colorsFor } from '../report/terminal.js';
import { formatProblem } from '../report/text.js';
import { FileError, UsageError } from '../workspace/errors.js';
import { parseArguments } from './arguments.js';
import { describeRules } from './describe-rules.js';
import { detect } from './detect.js';
import { tuneForInput } from './tuning.js';
import { upgradePaths } from './upgrade-paths.js';
import { upgradeStdin } from './upgrade-stdin.js';

/** Runs the command line, and returns the exit status. */
export async function main(argv: readonly string[]): Promise<number> {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', onOutputError);
  try {
    return await dispatch(argv);
  } catch (error) {
    const isExpected = error instanceof UsageError || error instanceof FileError;
    const { message, stack } = error as Error;
    complain(isExpected ? message : `this is a bug in upgrade-syntax; please report it:\n${stack}`);
    return 2;
  }
}

async function dispatch(argv: readonly string[]): Promise<number> {
  const args = parseArguments(argv);
  if (typeof args === 'string') {
    process.stdout.write(args);
    return 0;
  }
  if (args.listRules || args.explain !== undefined) return describeRules(args);
  if (args.paths.length === 0) throw new UsageError('give a file or folder, as in `upgrade-syntax src`; see --help');
  tuneForInput(args.paths);
  if (args.paths.includes('-')) return upgradeStdin(args);
  return args.detect ? detect(args) : upgradePaths(args);
}

/** A reader that has seen enough, as `head` has, is no error. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  complain(`cannot write the output: ${error.message}`);
  process.exit(2);
}

function complain(message: string): void {
  process.stderr.write(formatProblem(message, colorsFor(process.stderr)));
}
