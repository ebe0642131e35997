import {
  code,
  declaredTypeOf,
  joined,
  selfValuesIn,
  shiftLines,
  startsLine,
  type Code,
  type Context,
  type Edit,
  type Node,
} from '../../src/rule-api/index.js';

/** `self.field = value` or `self.field <- value`. */
interface Initialiser {
  readonly field: string;
  readonly assignment: Node;
  /** The statement of the constructor's body that holds it. */
  readonly statement: Node;
}

const LINE_WIDTH = 100;

function fieldReadBy(self: Node, fields: readonly string[]): string | undefined {
  const name = self.parent?.is('field_expression') ? self.parent.get('field').text : undefined;
  return name !== undefined && fields.includes(name) ? name : undefined;
}

/** The first assignment to each field. */
function initialisersIn(statements: readonly Node[], fields: readonly string[]): Initialiser[] {
  const found = new Map<string, Initialiser>();
  for (const statement of statements) {
    for (const self of selfValuesIn(statement)) {
      const field = fieldReadBy(self, fields);
      const assignment = self.parent?.parent;
      const isAssigned =
        self.parent?.field === 'left' && assignment?.is('assignment_expression', 'move_assignment_expression');
      if (field && assignment && isAssigned && !found.has(field)) found.set(field, { field, assignment, statement });
    }
  }
  return [...found.values()];
}

function isWholeStatement({ assignment, statement }: Initialiser): boolean {
  return statement === assignment || assignment.parent === statement;
}

function structLiteral(name: string, values: readonly Code[], width: number, first: Node, indentation: string): Code {
  if (values.length === 0) return `${name} {}`;
  if (width < LINE_WIDTH || !startsLine(first)) return code`${name} { ${joined(values)} }`;
  const lines = values.map((value) => code`\n${indentation}${first.tree.indentUnit}${value},`);
  return code`${name} {${lines}\n${indentation}}`;
}

/** A body that only sets each field is one struct literal. */
function asLiteral(name: string, initialisers: readonly Initialiser[], item: Node): Code {
  const values = initialisers.map(({ field, assignment }) => code`${field}: ${assignment.get('right')}`);
  const width = initialisers.reduce((sum, { assignment }) => sum + assignment.text.length, name.length);
  const indentation = item.indentation + item.tree.indentUnit;
  const literal = structLiteral(name, values, width, item, indentation);
  return code`{\n${indentation}${literal}\n${item.indentation}}`;
}

/** Fields are local variables until the last one is set. From there on, `self` is the new value. */
function throughLocals(
  body: Node,
  name: string,
  initialisers: readonly Initialiser[],
  edit: Edit,
  context: Context,
): void {
  const { names } = context.model;
  const scope = body.enclosing('constructor') ?? body;
  const variables = new Set(scope.descendants('identifier').map((identifier) => identifier.text));
  const locals = new Map(
    initialisers.map(({ field }) => [field, variables.has(field) ? names.freshName(`${field}_value`, scope) : field]),
  );
  const statements = body.namedChildren;
  const last = initialisers.at(-1)?.statement;
  const self = names.freshName('this', scope);
  for (const use of selfValuesIn(body)) {
    const local = locals.get(fieldReadBy(use, [...locals.keys()]) ?? '');
    if (last && use.start < last.end && local && use.parent) edit.replace(use.parent, local);
    else edit.replace(use, self);
  }
  const [first] = statements;
  const final = statements.at(-1);
  if (!first || !final) return;
  const separator = startsLine(first) ? `\n${shifted(first, scope)}` : ' ';
  const declarations = initialisers
    .filter((each) => !isWholeStatement(each))
    .map(({ field }) => `let ${locals.get(field)};${separator}`);
  const values = [...locals].map(([field, local]) => `${field}: ${local}`);
  const literal = values.length > 0 ? `${name} { ${values.join(', ')} }` : `${name} {}`;
  const terminator = (statement: Node): string => (statement.text.endsWith(';') ? '' : ';');
  for (const each of initialisers) if (isWholeStatement(each)) edit.before(each.statement, 'let ');
  edit.before(first, [declarations, last ? '' : `let ${self} = ${literal};${separator}`]);
  if (last && last !== final) edit.after(last, `${separator}let ${self} = ${literal};`);
  edit.after(final, `${terminator(final)}${separator}${last === final ? literal : self}`);
}

/** The indentation of a constructor's statement once the constructor has left its class. */
function shifted(statement: Node, constructor: Node): string {
  const outer = constructor.enclosing('struct_item')?.indentation ?? '';
  return outer + statement.indentation.slice(constructor.indentation.length);
}

/** Looks into a body that is one `unsafe` block. */
function innermostBlock(body: Node): Node {
  const [only, other] = body.is('unsafe_block') ? [body] : body.namedChildren;
  const inner = only?.is('expression_statement') && !only.find(';') ? only.namedChildren[0] : only;
  return inner?.is('unsafe_block') && !other ? inner.token('block') : body;
}

/** `new(..) {..}` was a function with the name of its class. */
export function constructorFunction(
  item: Node,
  constructor: Node,
  fields: readonly string[],
  edit: Edit,
  context: Context,
): Code {
  const name = item.get('name').text;
  const body = constructor.get('body');
  const block = innermostBlock(body);
  const statements = block.namedChildren;
  const initialisers = initialisersIn(statements, fields);
  const isPlain =
    block === body &&
    statements.length === initialisers.length &&
    selfValuesIn(body).length === initialisers.length &&
    initialisers.every(isWholeStatement);
  if (!isPlain) {
    throughLocals(block, name, initialisers, edit, context);
    shiftLines(edit, body, body, constructor.indentation, item.indentation);
  }
  const signature = code`fn ${name}${item.child('type_parameters') ?? ''}${constructor.get('parameters')}`;
  return code`${signature} -> ${declaredTypeOf(item)} ${isPlain ? asLiteral(name, initialisers, item) : body}`;
}
