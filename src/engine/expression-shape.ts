export const Precedence = {
  lowest: 0,
  assignment: 1,
  range: 2,
  or: 3,
  and: 4,
  comparison: 5,
  bitOr: 6,
  bitXor: 7,
  bitAnd: 8,
  shift: 9,
  sum: 10,
  product: 11,
  cast: 12,
  prefix: 13,
  postfix: 14,
} as const;

const OPERATORS_BY_PRECEDENCE: readonly (readonly [number, string])[] = [
  [Precedence.assignment, '= += -= *= /= %= ^= &= |= <<= >>='],
  [Precedence.range, '.. ..='],
  [Precedence.or, '||'],
  [Precedence.and, '&&'],
  [Precedence.comparison, '== != < > <= >='],
  [Precedence.bitOr, '|'],
  [Precedence.bitXor, '^'],
  [Precedence.bitAnd, '&'],
  [Precedence.shift, '<< >> >>>'],
  [Precedence.sum, '+ -'],
  [Precedence.product, '* / %'],
  [Precedence.cast, 'as'],
];

export const BINARY_PRECEDENCE: ReadonlyMap<string, number> = new Map(
  OPERATORS_BY_PRECEDENCE.flatMap(([level, operators]) => operators.split(' ').map((text) => [text, level] as const)),
);

/** What decides whether an expression needs parentheses. */
export interface ExpressionShape {
  precedence: number;
  startsWithBlock: boolean;
  endsWithCast: boolean;
  hasStructLiteral: boolean;
}

const TOKEN = new RegExp(
  [
    String.raw`//.*|/\*[^]*?\*/`,
    String.raw`b?r(#*)"[^]*?"\1|b?"(?:\\[^]|[^"\\])*"|b?'(?:\\.[^']*|[^'\\])'`,
    String.raw`\d\w*(?:\.\d\w*)?(?:(?<=\de)[+-]\d\w*)?`,
    String.raw`(?:r#|[$'])?[\p{L}\p{N}_]+`,
    String.raw`::|->|=>|\.\.=?|<<=?|>>>|>>=?|&&|\|\||[-+*/%^&|<>=!]=|\S`,
  ].join('|'),
  'gu',
);

const CLOSERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };
const PREFIX_OPERATORS = new Set(['-', '!', '*', '&', '&&', '~', '@', 'mut']);
const OPEN_ENDED = new Set(['|', '||', 'return', 'break']);
const BLOCK_STARTS = new Set(['{', 'if', 'match', 'unsafe', 'loop', 'while', 'for']);
const NOT_IN_EXPRESSIONS = new Set([';', ',', '=>', ':']);
const WORD = /^[\p{L}\p{N}_$"']/u;

export function tokensOf(text: string): string[] {
  return (text.match(TOKEN) ?? []).filter((token) => !token.startsWith('//') && !token.startsWith('/*'));
}

/** The tokens outside all brackets, with each group as its opening bracket. Undefined if they do not balance. */
function outerTokens(text: string): string[] | undefined {
  const outer: string[] = [];
  let depth = 0;
  for (const token of tokensOf(text)) {
    if (Object.hasOwn(CLOSERS, token)) {
      if (--depth < 0) return undefined;
      continue;
    }
    if (depth === 0) outer.push(token);
    if (token === '(' || token === '[' || token === '{') depth++;
  }
  return depth === 0 ? outer : undefined;
}

/** The index of the token that closes the type arguments opened at `start`. */
function endOfTypeArguments(tokens: readonly string[], start: number): number {
  let depth = 0;
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index] ?? '';
    if (/^<+$/.test(token)) depth += token.length;
    if (/^>+$/.test(token)) depth -= token.length;
    if (depth <= 0) return index;
  }
  return tokens.length;
}

/**
 * Reads the outermost operators of text that edits have just produced, and that so has no tree yet.
 * Undefined when the text is not one whole expression.
 */
export function shapeOf(text: string): ExpressionShape | undefined {
  const tokens = outerTokens(text);
  if (!tokens?.[0]) return undefined;
  const startsWithBlock = BLOCK_STARTS.has(tokens[0]);
  const precedence: number = startsWithBlock ? Precedence.prefix : Precedence.postfix;
  const shape = { precedence, startsWithBlock, endsWithCast: false, hasStructLiteral: false };
  let expectsOperand = true;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] ?? '';
    const binary = BINARY_PRECEDENCE.get(token);
    if (NOT_IN_EXPRESSIONS.has(token)) return undefined;
    if (token === '<' && (expectsOperand || shape.endsWithCast)) {
      index = endOfTypeArguments(tokens, index);
      expectsOperand = false;
    } else if (expectsOperand && OPEN_ENDED.has(token)) {
      return { ...shape, precedence: Precedence.lowest };
    } else if (expectsOperand && PREFIX_OPERATORS.has(token)) {
      shape.precedence = Math.min(shape.precedence, Precedence.prefix);
    } else if (token !== '{' && (BLOCK_STARTS.has(token) || token === 'else')) {
      index = tokens.includes('{', index) ? tokens.indexOf('{', index) : tokens.length;
      expectsOperand = false;
    } else if (binary !== undefined) {
      shape.precedence = Math.min(shape.precedence, binary);
      shape.endsWithCast = token === 'as';
      expectsOperand = true;
    } else if (!expectsOperand && !shape.endsWithCast && WORD.test(token)) {
      // Two words in a row: a keyword that takes all that follows, as in `copy x`.
      return { ...shape, precedence: Precedence.lowest };
    } else {
      if (token === '{' && WORD.test(tokens[index - 1] ?? '')) shape.hasStructLiteral = true;
      expectsOperand = token === '.' || token === '::';
    }
  }
  return shape;
}
