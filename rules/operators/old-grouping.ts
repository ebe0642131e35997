import { spanning, type Edit, type Node, type Span } from '../../src/rule-api/index.js';

/** How tightly each operator binds. All of them grouped to the left. */
export type Precedences = ReadonlyMap<string, number>;

/** Lists of operators with equal precedence, loosest first. */
export function precedences(...levels: readonly string[]): Precedences {
  return new Map(
    levels.flatMap((operators, level) => operators.split(' ').map((operator) => [operator, level] as const)),
  );
}

const TODAY = precedences('||', '&&', '== != < <= > >=', '|', '^', '&', '<< >>', '+ -', '* / %', 'as');

interface Group {
  readonly span: Span;
  readonly operator?: string;
  /** Whether its text ends with the type of a cast. */
  readonly endsWithType?: boolean;
}

function isOperation(node: Node | undefined): boolean {
  return node?.is('binary_expression', 'type_cast_expression') === true;
}

/** Is this the outermost of several operations with no brackets between them? */
export function isWholeChain(operation: Node): boolean {
  return !isOperation(operation.parent) && operation.children.some(isOperation);
}

/** Operands and operators in turn. A cast's type counts as its right operand. */
function flatten(node: Node): Node[] {
  return isOperation(node) ? node.children.flatMap(flatten) : [node];
}

function needsParentheses(operand: Group, operator: string, isLeft: boolean): boolean {
  if (!operand.operator) return false;
  // After a type, today's parser takes `<` as the start of its arguments.
  if (isLeft && operand.endsWithType && operator.startsWith('<') && operator !== '<=') return true;
  const [inner, outer] = [TODAY.get(operand.operator) ?? 0, TODAY.get(operator) ?? 0];
  return inner < outer || (inner === outer && (!isLeft || outer === TODAY.get('==')));
}

/** Reads a whole chain of operators as an old parser did, and adds the parentheses that today's needs to agree. */
export function keepOldGrouping(edit: Edit, chain: Node, old: Precedences): void {
  const pending = flatten(chain).reverse();

  function parseAbove(loosest: number): Group {
    let left: Group = { span: pending.pop() ?? chain };
    for (let next = pending.at(-1); next && (old.get(next.type) ?? Infinity) > loosest; next = pending.at(-1)) {
      const operator = next.type;
      pending.pop();
      const right = operator === 'as' ? { span: pending.pop() ?? chain } : parseAbove(old.get(operator) ?? Infinity);
      const wrapsRight = needsParentheses(right, operator, false);
      if (needsParentheses(left, operator, true)) edit.replace(left.span, ['(', left.span, ')']);
      if (wrapsRight) edit.replace(right.span, ['(', right.span, ')']);
      const endsWithType = operator === 'as' || (!wrapsRight && right.endsWithType === true);
      left = { span: spanning(left.span, right.span), operator, endsWithType };
    }
    return left;
  }

  parseAbove(-1);
}
