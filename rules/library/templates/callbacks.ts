import {
  between,
  code,
  joined,
  separatorAt,
  withoutParentheses,
  type Code,
  type Node,
} from '../../../src/rule-api/index.js';
import { unborrowed, type Operand } from './operands.js';

/** A `$f(..)` in a template. */
export interface Application {
  readonly name: string;
  readonly arguments: readonly string[];
  readonly start: number;
  readonly end: number;
}

/** The offset after the bracket that closes the one before `start`, and the comma-separated parts between the two. */
export function readList(template: string, start: number): { parts: string[]; end: number } {
  const parts: string[] = [];
  let [depth, from, end] = [1, start, start];
  for (; depth > 0 && end < template.length; end++) {
    const character = template.charAt(end);
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    if (depth === 0 || (depth === 1 && character === ',')) {
      parts.push(template.slice(from, end).trim());
      from = end + 1;
    }
  }
  return { parts: parts.filter((part) => part !== ''), end };
}

export function applicationAt(template: string, name: string, start: number): Application {
  const { parts, end } = readList(template, start + name.length + 2);
  return { name, arguments: parts, start, end };
}

export function closureLiteralIn(operand: Operand | undefined): Node | undefined {
  const inner = typeof operand === 'object' ? withoutParentheses(unborrowed(operand)) : undefined;
  return inner?.is('closure_expression') ? inner : undefined;
}

function patternsOf(closure: Node): Node[] {
  const parameters = closure.get('parameters').children.filter((child) => child.isNamed || child.is('_'));
  return parameters.map((parameter) => (parameter.is('parameter') ? parameter.get('pattern') : parameter));
}

function returnsEarly(closure: Node): boolean {
  const exits = closure
    .descendants('return_expression', 'macro_invocation')
    .filter((node) => node.is('return_expression') || node.get('macro').text === 'try');
  return exits.some((exit) => exit.enclosing('closure_expression', 'function_item') === closure);
}

/** Can the closure's body stand in place of the call? A `return` in it must still leave a closure. */
export function canInline(closure: Node, template: string, { arguments: given, start, end }: Application): boolean {
  const isClosureBody = /\| $/.test(template.slice(0, start)) && /^[),]/.test(template.slice(end));
  return patternsOf(closure).length === given.length && (isClosureBody || !returnsEarly(closure));
}

/**
 * The template's variables that only carry a value to the closure, each with the closure's own pattern for it.
 * In `|#x| $f(#x)`, the closure `|n| n + 1` makes `#x` into `n`.
 */
export function adoptedPatterns(closure: Node, template: string, application: Application): Map<string, Code> {
  const adopted = new Map<string, Code>();
  for (const [index, pattern] of patternsOf(closure).entries()) {
    const [, borrow, variable] = /^(&?)(#\w+)$/.exec(application.arguments[index] ?? '') ?? [];
    if (variable === undefined || template.split(new RegExp(`${variable}\\b`)).length !== 3) continue;
    if (!borrow || pattern.is('_')) adopted.set(variable, pattern);
    else if (pattern.is('reference_pattern')) adopted.set(variable, pattern.namedChildren.at(-1) ?? '_');
    else if (pattern.is('identifier')) adopted.set(variable, code`ref ${pattern}`);
  }
  return adopted;
}

/** The closure's body, after a `let` for the parameters that have these values. The others are bound already. */
export function inlined(closure: Node, values: readonly (Code | undefined)[]): Code {
  const body = closure.get('body');
  const bound = patternsOf(closure).flatMap((pattern, index) => {
    const value = values[index];
    return value === undefined ? [] : [{ pattern, value }];
  });
  if (bound.length === 0) return body;
  const list = (items: readonly Code[]): Code => (items.length === 1 ? items : code`(${joined(items)})`);
  const binding = code`let ${list(bound.map(({ pattern }) => pattern))} = ${list(bound.map(({ value }) => value))};`;
  const [first] = body.is('block') ? body.namedChildren : [];
  if (!first) return code`{ ${binding} ${body} }`;
  return ['{', separatorAt(first), binding, between(body.token('{'), body.token('}')), '}'];
}
