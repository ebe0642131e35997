import {
  appendToBlock,
  code,
  replaceWithStatements,
  semicolonOf,
  separatorAt,
  statementOf,
  tailOf,
} from '../../src/rule-api/index.js';
import type { Code, Edit, Names, Node } from '../../src/rule-api/index.js';
import { passAsLastArgument } from '../closures/last-argument.js';
import { enclosingFunction, loopJumpsIn, returnsIn } from './jumps.js';
import { bodyOf } from './real-loop.js';

/** The variable that carries a `return` out of the callbacks, and the code round it. */
interface Exit {
  readonly declaration: Code;
  readonly isTaken: string;
  readonly finish: string;
  record(value: Node | undefined): Code;
}

function exitFor(loop: Node, returns: readonly Node[], names: Names): Exit {
  const owner = enclosingFunction(loop);
  if (returns.every((jump) => !jump.child('value'))) {
    const flag = names.freshName('returned', owner ?? loop);
    return {
      declaration: `let mut ${flag} = false;`,
      isTaken: flag,
      finish: `if ${flag} { return; }`,
      record: () => `${flag} = true;`,
    };
  }
  const [slot, type] = [names.freshName('early', owner ?? loop), owner?.child('return_type')];
  return {
    declaration: code`let mut ${slot}${type ? code`: Option<${type}>` : ''} = None;`,
    isTaken: `${slot}.is_some()`,
    finish: `if let Some(value) = ${slot} { return value; }`,
    record: (value) => code`${slot} = Some(${value ?? '()'});`,
  };
}

function endsWithJump(body: Node): boolean {
  const last = tailOf(body) ?? body.namedChildren.at(-1)?.namedChildren[0];
  const isStatement = last !== undefined && statementOf(last) !== undefined;
  return isStatement && last.is('break_expression', 'continue_expression', 'return_expression', 'ret_expression');
}

function toCall(edit: Edit, loop: Node): void {
  const closure = loop.get('closure');
  const body = bodyOf(closure);
  for (const jump of loopJumpsIn(closure)) edit.replace(jump, `return ${jump.is('continue_expression')}`);
  if (!body.is('block', 'block_closure')) edit.replace(body, code`{ ${body}; true }`);
  else if (!endsWithJump(body)) appendToBlock(edit, body, 'true');
  passAsLastArgument(edit, loop);
}

function surround(edit: Edit, loop: Node, before: Code | undefined, after: string | undefined): void {
  const statement = statementOf(loop);
  if (!statement)
    return edit.replace(loop, code`{ ${before ? [before, ' '] : ''}${loop};${after ? ` ${after}` : ''} }`);
  if (before) edit.before(statement, [before, separatorAt(statement)]);
  if (after) edit.after(semicolonOf(statement) ?? statement, [separatorAt(statement), after]);
}

/**
 * Turns a callback `for`, and those nested in it, into calls whose closures say whether to go on. A `return` stores
 * its value, stops every loop, and happens after the outermost.
 */
export function toCallbackCalls(edit: Edit, outermost: Node, nested: readonly Node[], names: Names): void {
  const returns = returnsIn(outermost.get('closure'));
  const exit = returns.length > 0 ? exitFor(outermost, returns, names) : undefined;
  for (const jump of returns)
    replaceWithStatements(edit, jump, [exit?.record(jump.child('value')) ?? '', 'return false;']);
  for (const loop of [...nested.toReversed(), outermost]) {
    toCall(edit, loop);
    if (loop === outermost && exit) surround(edit, loop, exit.declaration, exit.finish);
    else if (exit && returns.some((jump) => loop.contains(jump)))
      surround(edit, loop, undefined, `if ${exit.isTaken} { return false; }`);
    else if (!statementOf(loop)) surround(edit, loop, undefined, undefined);
  }
}
