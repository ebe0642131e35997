const MAX_BRACKETS = 256;
/** A chain this long makes a tree far deeper than the parser accepts, but would take it long to find that out. */
const MAX_OPERATORS = 10_000;
const OPERATOR = /^[-+*/%&|^!~@<>=.?:]$|^(?:as|else)$/;

/** Why the code is too deep to be parsed at all, if it is. */
export function nestingProblem(tokens: readonly string[]): string | undefined {
  const outerChains: number[] = [];
  /** The operators since the last separator at this level. A macro's arguments need not be a tree. */
  let chain = 0;
  let macroDepth = Infinity;
  for (const [at, token] of tokens.entries()) {
    if (token === '(' || token === '[' || token === '{') {
      if (outerChains.push(chain) > MAX_BRACKETS) return `its brackets nest more than ${MAX_BRACKETS} deep`;
      if (tokens[at - 1] === '!' || tokens[at - 2] === '!') macroDepth = Math.min(macroDepth, outerChains.length);
      chain = 0;
    } else if (token === ')' || token === ']' || token === '}') {
      if (outerChains.length === macroDepth) macroDepth = Infinity;
      chain = outerChains.pop() ?? 0;
      if (token === '}' && tokens[at + 1] !== 'else') chain = 0;
    } else if (token === ',' || token === ';') {
      chain = 0;
    } else if (macroDepth === Infinity && OPERATOR.test(token) && ++chain > MAX_OPERATORS) {
      return `it chains more than ${MAX_OPERATORS} operators`;
    }
  }
  return undefined;
}
