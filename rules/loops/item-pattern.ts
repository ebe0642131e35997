import { code, type Code, type Node, type Type } from '../../src/rule-api/index.js';

/** The pattern for an item that came by value and now comes by reference. Scalars are copied out again. */
export function itemPattern(pattern: Node, item: Type | undefined): Code {
  return pattern.is('identifier') && item?.kind === 'primitive' ? code`&${pattern}` : pattern;
}
