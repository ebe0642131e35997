import {
  code,
  joinPath,
  joined,
  spanning,
  type Code,
  type Context,
  type Edit,
  type Node,
  type Span,
} from '../../src/rule-api/index.js';

/** `[#name[parameters], body]`. */
interface Clause {
  readonly name: string;
  readonly parameters: Node;
  readonly body: readonly Node[];
}

/** A group's comma-separated parts. A clause that holds `...` is tokens, and any other is code. */
function partsOf(group: Node): Node[][] {
  const parts: Node[][] = [[]];
  for (const child of group.children.slice(1, -1)) {
    if (child.type === ',') parts.push([]);
    else parts.at(-1)?.push(child);
  }
  return parts.filter((part) => part.length > 0);
}

function readClause([group]: readonly Node[]): Clause | undefined {
  const [head = [], body] = group ? partsOf(group) : [];
  const [pound, name, parameters] = head.length === 1 ? (head[0]?.children ?? []) : head;
  return pound?.type === '#' && name && parameters && body ? { name: name.text, parameters, body } : undefined;
}

function isEllipsis(part: readonly Node[] | undefined): boolean {
  return part?.length === 1 && part[0]?.type === '...';
}

function spanOf(nodes: readonly Node[]): Span {
  return spanning(nodes[0] as Node, nodes.at(-1) as Node);
}

/** A list in a call has become a `vec!` by the time that it is matched. */
function matcherFor(list: Node, bindings: ReadonlySet<string>): string {
  const parts = partsOf(list);
  const matchers = parts.flatMap(([first], index) => {
    if (!first || first.type === '...') return [];
    const matcher =
      first.children.length > 0
        ? `vec![${matcherFor(first, bindings)}]`
        : `$${first.text}:${bindings.has(first.text) ? 'ident' : 'expr'}`;
    return isEllipsis(parts[index + 1]) ? `$(${matcher}),*` : matcher;
  });
  return matchers.join(', ');
}

function markRepetitions(group: Node, edit: Edit): void {
  const parts = partsOf(group);
  parts.forEach((part, index) => {
    const repeated = parts[index - 1];
    if (!repeated || !isEllipsis(part)) return;
    const { tree, end } = spanOf(repeated);
    edit.before(spanOf(repeated), '$(');
    edit.replace({ tree, start: end, end: spanOf(part).end }, '),*');
  });
}

function ruleFor({ parameters, body }: Clause, edit: Edit): Code {
  const names = new Set(parameters.descendants('identifier').map((name) => name.text));
  const uses = body.flatMap((node) => node.descendants('identifier')).filter((use) => names.has(use.text));
  const bindings = new Set(uses.filter((use) => use.field === 'pattern').map((use) => use.text));
  for (const use of uses) edit.replace(use, `$${use.text}`);
  for (const group of body.flatMap((node) => node.descendants('token_tree'))) markRepetitions(group, edit);
  return code`(${matcherFor(parameters, bindings)}) => (${spanOf(body)})`;
}

/** Rewrites `#macro[[#m[x, ...], e]]` as `macro_rules!`. */
export function defineByExample(invocation: Node, edit: Edit, context: Context): void {
  const read = partsOf(invocation.get('arguments')).map(readClause);
  const clauses = read.filter((clause) => clause !== undefined);
  const [first] = clauses;
  if (!first || clauses.length < read.length) {
    return context.report(
      invocation,
      'this `#macro` has a form that cannot be translated',
      'Write it with `macro_rules!`.',
    );
  }
  const statement = invocation.parent?.is('expression_statement') ? invocation.parent : invocation;
  const semicolon = statement.nextSibling?.is('empty_statement') ? statement.nextSibling : statement;
  const rules = joined(
    clauses.map((clause) => ruleFor(clause, edit)),
    '; ',
  );
  edit.replace(spanning(statement, semicolon), code`macro_rules! ${joinPath([first.name])} { ${rules} }`);
}
