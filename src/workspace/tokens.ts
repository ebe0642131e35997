const LEXEME = new RegExp(
  [
    String.raw`\/\/.*`,
    String.raw`\/\*`,
    String.raw`b?r#*"`,
    '"',
    String.raw`'(?:\\.[^'\n]{0,9}|[^'\\\n]|[\ud800-\udbff].)'`,
    String.raw`(?:r#)?[\w\u0080-\uffff]+`,
    String.raw`\S`,
  ].join('|'),
  'g',
);

/**
 * Words, literals and single punctuation marks, without comments. Every age of Rust agrees on this much, so a
 * crate's shape can be read before its files are dated or parsed, and also when they do not parse.
 */
export function tokensOf(text: string, commentsNest = true): string[] {
  const tokens: string[] = [];
  LEXEME.lastIndex = 0;
  for (let match = LEXEME.exec(text); match; match = LEXEME.exec(text)) {
    const [lexeme] = match;
    if (lexeme === '/*') {
      const end = blockCommentEnd(text, LEXEME.lastIndex, commentsNest);
      // From 0.4 to 0.8 they did not nest, so a comment could hold a lone opening.
      if (end === undefined && commentsNest) return tokensOf(text, false);
      LEXEME.lastIndex = end ?? text.length;
    } else if (lexeme.startsWith('//')) {
      continue;
    } else if (lexeme.endsWith('"')) {
      LEXEME.lastIndex = stringEnd(text, LEXEME.lastIndex, lexeme);
      tokens.push(text.slice(match.index, LEXEME.lastIndex));
    } else {
      tokens.push(lexeme);
    }
  }
  return tokens;
}

/** What a string literal says, if the token is one. Only the escapes that a path can hold are read. */
export function stringValue(token: string | undefined): string | undefined {
  if (token?.startsWith('"')) return token.slice(1, -1).replace(/\\(.)/g, '$1');
  return token?.match(/^r(#*)"(.*)"\1$/)?.[2];
}

function blockCommentEnd(text: string, start: number, nests: boolean): number | undefined {
  const marks = nests ? /\/\*|\*\//g : /\*\//g;
  marks.lastIndex = start;
  for (let depth = 1; depth > 0;) {
    const mark = marks.exec(text);
    if (!mark) return undefined;
    depth += mark[0] === '/*' ? 1 : -1;
  }
  return marks.lastIndex;
}

function stringEnd(text: string, start: number, opening: string): number {
  if (opening !== '"') {
    const closing = `"${opening.replace(/[^#]/g, '')}`;
    const end = text.indexOf(closing, start);
    return end === -1 ? text.length : end + closing.length;
  }
  let at = start;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return Math.min(at + 1, text.length);
}
