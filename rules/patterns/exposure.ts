import { code, type Code, type Context, type Edit, type Node } from '../../src/rule-api/index.js';
import { subpatternsOf } from './arms.js';
import { indirectionOf } from './indirection.js';

/** What is left of a pattern once the matched expression does the dereferencing. */
export interface Exposed {
  readonly prefix: string;
  readonly inner: Node;
  /** The inner pattern is a string or a slice that now meets its own type. */
  readonly isDirect: boolean;
}

interface Column {
  readonly value: Code;
  readonly patterns: ReadonlyMap<Node, Exposed>;
}

function sliced(value: Code, patterns: readonly Node[], context: Context): Column | undefined {
  const tests = patterns.filter((pattern) => !pattern.is('identifier') || !context.model.names.isBinding(pattern));
  const indirections = tests.map((pattern) => indirectionOf(pattern, context));
  const kind = indirections[0]?.kind;
  if ((kind !== 'text' && kind !== 'vector') || indirections.some((each) => each?.kind !== kind)) return undefined;
  const exposed = patterns.map((pattern): [Node, Exposed] => {
    const inner = indirectionOf(pattern, context)?.inner;
    return [pattern, { prefix: !inner && kind === 'vector' ? 'ref ' : '', inner: inner ?? pattern, isDirect: true }];
  });
  return { value: code`${kind === 'text' ? '&' : ''}${value}[..]`, patterns: new Map(exposed) };
}

/** Dereferences the value for as long as every pattern starts with a pointer. */
function dereferenced(value: Code, patterns: readonly Node[], context: Context): Column | undefined {
  const inners = patterns.map((pattern) => {
    const indirection = indirectionOf(pattern, context);
    if (indirection?.kind === 'pointer') return indirection.inner;
    return pattern.is('reference_pattern') ? subpatternsOf(pattern).at(-1) : undefined;
  });
  if (patterns.length === 0 || !inners.every((inner) => inner !== undefined)) return undefined;
  const deeper = dereferenced(
    code`*${value}`,
    inners.filter((inner) => !inner.is('_')),
    context,
  );
  if (!deeper && patterns.every((pattern) => pattern.is('reference_pattern'))) return undefined;
  const exposed = patterns.map((pattern, index): [Node, Exposed] => {
    const inner = inners[index] ?? pattern;
    return [pattern, deeper?.patterns.get(inner) ?? { prefix: '', inner, isDirect: false }];
  });
  return { value: deeper?.value ?? code`*${value}`, patterns: new Map(exposed) };
}

function exposeColumn(value: Node, patterns: readonly Node[], context: Context): Column | undefined {
  const tested = patterns.filter((pattern) => !pattern.is('_'));
  return sliced(value, tested, context) ?? dereferenced(value, tested, context);
}

/** In a tuple a place would be moved, so it is borrowed, and its patterns take the `&` off again. */
function exposeElement(edit: Edit, element: Node, patterns: readonly Node[], context: Context): [Node, Exposed][] {
  const column = exposeColumn(element, patterns, context);
  const isText = patterns.some((pattern) => indirectionOf(pattern, context)?.kind === 'text');
  const movesOut = patterns.some((pattern) => pattern.is('owned_pattern', 'box_pattern')) && !isText;
  if (!column) return [];
  const isBorrowed =
    !isText && !(movesOut && patterns.every((pattern) => indirectionOf(pattern, context)?.kind !== 'vector'));
  edit.replace(element, isBorrowed ? code`&${column.value}` : column.value);
  return [...column.patterns].map(([pattern, exposed]) => [
    pattern,
    { ...exposed, prefix: (isBorrowed ? '&' : '') + exposed.prefix },
  ]);
}

/**
 * Where all patterns look through the same pointer, string or vector, makes the matched expression do that:
 * `match *list`, `match &name[..]`, `match (&*a, &*b)`. This keeps the arms free of guards.
 */
export function exposeValue(
  edit: Edit,
  value: Node,
  patterns: readonly Node[],
  context: Context,
): ReadonlyMap<Node, Exposed> {
  const column = exposeColumn(value, patterns, context);
  if (column) {
    edit.replace(value, column.value);
    return column.patterns;
  }
  if (!value.is('tuple_expression') || !patterns.every((pattern) => pattern.is('tuple_pattern', '_'))) return new Map();
  const rows = patterns.map(subpatternsOf);
  return new Map(
    value.namedChildren.flatMap((element, index) =>
      exposeElement(
        edit,
        element,
        rows.flatMap((row) => row[index] ?? []),
        context,
      ),
    ),
  );
}
