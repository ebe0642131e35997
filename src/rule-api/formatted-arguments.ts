import type { Node, Span } from '../syntax/node.js';

export interface FormattedArgument {
  readonly argument: Node;
  /** The placeholder, with its braces. */
  readonly placeholder: Span;
  /** From its colon on, if it has one. */
  readonly format: string;
}

/** What each placeholder prints, given the arguments of a macro with one of today's format strings. */
export function formattedArguments(values: readonly Node[]): FormattedArgument[] {
  const at = values.findIndex((value) => value.is('string_literal', 'raw_string_literal'));
  const literal = values[at];
  if (!literal) return [];
  let next = 0;
  return [...literal.text.matchAll(/\\u\{\w+\}|\\.|\{\{|\{([^{}:]*)(:[^{}]*)?\}/g)].flatMap((match) => {
    const [whole, name, format = ''] = match;
    if (name === undefined) return [];
    if (format.includes('.*')) next++;
    const named = values.find((value) => value.is('assignment_expression') && value.get('left').text === name);
    const positional = named ?? values[at + 1 + (name ? Number(name) : next++)];
    const argument = positional?.is('assignment_expression') ? positional.get('right') : positional;
    const start = literal.start + match.index;
    return argument
      ? [{ argument, placeholder: { tree: literal.tree, start, end: start + whole.length }, format }]
      : [];
  });
}
