/** A stretch of a literal's source text, and what it becomes. Offsets count from the opening quote. */
export interface Respelling {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** One `%-5d` or `{0:>5d}`. */
export interface Placeholder extends Respelling {
  /** The letter or `?` that picks the formatting trait, as written. */
  readonly conversion: string;
  readonly hasPrecision: boolean;
  /** A position or a name. */
  readonly argument: number | string;
}

export interface Format {
  readonly placeholders: readonly Placeholder[];
  /** Changes to the text between placeholders. */
  readonly escapes: readonly Respelling[];
  /** The first part that today's formats cannot say. */
  readonly unsupported?: string;
}

const STRING_ESCAPE = String.raw`\\u\{\w*\}|\\[^]`;
const PERCENT_PART = new RegExp(String.raw`${STRING_ESCAPE}|[{}]|%%|%([-+ #0]*)(\d*)(?:\.(\d*))?([^"]?)`, 'g');
const PERCENT_TRAITS = new Map(
  Object.entries({ d: '', i: '', u: '', s: '', c: '', b: '', f: '', x: 'x', X: 'X', o: 'o', t: 'b', '?': '?' }),
);

/** The part after the colon, for one `%` conversion. Undefined where there is no such spelling. */
function percentSpecification(
  flags: string,
  width: string,
  precision: string | undefined,
  conversion: string,
): string | undefined {
  const trait = PERCENT_TRAITS.get(conversion);
  if (trait === undefined || flags.includes(' ')) return undefined;
  const isInteger = 'diuxXot'.includes(conversion);
  const sign = flags.includes('+') ? '+' : '';
  // An integer's precision was its least number of digits, not counting a sign.
  if (isInteger && precision !== undefined)
    return width || 'di'.includes(conversion) || !Number(precision) ? undefined : `0${precision}${trait}`;
  const isNumber = isInteger || conversion === 'f';
  const padding = flags.includes('-') ? `<${sign}` : isNumber ? sign + (flags.includes('0') ? '0' : '') : '>';
  const digits = precision === undefined || conversion === 'c' ? '' : `.${Number(precision)}`;
  return `${width ? padding + width : sign}${digits}${trait}`;
}

/** Reads the source text of a format of `fmt!`. */
export function readPercentFormat(literal: string): Format {
  const placeholders: Placeholder[] = [];
  const escapes: Respelling[] = [];
  let unsupported: string | undefined;
  for (const { 0: whole, 1: flags = '', 2: width = '', 3: precision, 4: conversion, index: start } of literal.matchAll(
    PERCENT_PART,
  )) {
    const end = start + whole.length;
    if (conversion === undefined) {
      if (!whole.startsWith('\\')) escapes.push({ start, end, text: whole === '%%' ? '%' : whole + whole });
      continue;
    }
    const specification = percentSpecification(flags, width, precision, conversion);
    if (specification === undefined) unsupported ??= whole;
    const text = specification ? `{:${specification}}` : '{}';
    placeholders.push({
      start,
      end,
      text,
      conversion,
      hasPrecision: precision !== undefined,
      argument: placeholders.length,
    });
  }
  return { placeholders, escapes, unsupported };
}

/** Makes a literal that was plain text safe to use as a format. */
export function readPlainText(literal: string): Format {
  const braces = [...literal.matchAll(new RegExp(`${STRING_ESCAPE}|[{}]`, 'g'))].filter(
    ([whole]) => whole.length === 1,
  );
  return {
    placeholders: [],
    escapes: braces.map(({ 0: brace, index }) => ({ start: index, end: index + 1, text: brace + brace })),
  };
}

const PLACEHOLDER = String.raw`\{\s*(\w*)\s*(?::((?:[^{}]?[<^>])?[-+]?#?(?:\w+\$|\d+)?(\.(?:\w+\$|\d+|\*))?)(\w*\??))?\s*\}`;
const BRACE_PART = new RegExp(String.raw`${STRING_ESCAPE}|\{\{|\}\}|${PLACEHOLDER}|\{`, 'g');
const BACKSLASHED_PART = new RegExp(String.raw`\\\\(?:[{}#]|\\\\)|${BRACE_PART.source}`, 'g');
const RAW_BACKSLASHED_PART = new RegExp(String.raw`\\[{}#\\]|${PLACEHOLDER}|\{`, 'g');

export interface BraceDialect {
  /** To 0.10 a backslash, written twice in the source, escaped `{`, `}`, `#` and itself. */
  readonly hasBackslashEscapes: boolean;
  /** Today's letter for one as written. */
  readonly traitFor: (conversion: string, argument: number | string) => string;
}

/** Reads the source text of a format of `format!`, old or new. */
export function readBraceFormat(literal: string, { hasBackslashEscapes, traitFor }: BraceDialect): Format {
  const placeholders: Placeholder[] = [];
  const escapes: Respelling[] = [];
  let unsupported: string | undefined;
  let next = 0;
  const [escaped, backslash] = literal.startsWith('r') ? [RAW_BACKSLASHED_PART, '\\'] : [BACKSLASHED_PART, '\\\\'];
  for (const match of literal.matchAll(hasBackslashEscapes ? escaped : BRACE_PART)) {
    const { 0: whole, 1: name, 2: layout = '', 3: precision, 4: conversion = '', index: start } = match;
    const end = start + whole.length;
    if (whole === '{') unsupported ??= literal.slice(start, start + 12);
    if (hasBackslashEscapes && whole.startsWith(backslash) && whole.length > backslash.length) {
      escapes.push({ start, end, text: whole.slice(backslash.length).replace(/[{}]/, '$&$&') });
    }
    if (name === undefined) continue;
    if (precision === '.*') next++;
    const argument = name === '' ? next++ : /^\d+$/.test(name) ? Number(name) : name;
    const specification = layout + traitFor(conversion, argument);
    const text = `{${name}${specification && ':'}${specification}}`;
    placeholders.push({ start, end, text, conversion, hasPrecision: precision !== undefined, argument });
  }
  return { placeholders, escapes, unsupported };
}
