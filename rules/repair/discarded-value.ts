import { code, defineRepair, type Fix, type Node, type RepairEdit } from '../../src/rule-api/index.js';
import { mismatchOf } from './toolkit/mismatch.js';
import { expressionAt } from './toolkit/places.js';
import { isUnit } from './toolkit/reported-type.js';

function discard(value: Node, edit: RepairEdit): void {
  const statement = value.parent?.is('expression_statement') ? value.parent : value;
  if (statement.parent?.is('block')) edit.after(statement, ';');
  else if (value.parent?.is('match_arm', 'closure_expression') && value.field !== 'parameters')
    edit.replace(value, code`{ ${value}; }`);
}

/** Does nothing use the value of the `if`, `match` or block that this expression ends? */
function isValueUnused(value: Node): boolean {
  const { parent } = value;
  if (!parent) return false;
  if (parent.is('expression_statement') && (parent.find(';') || parent.nextSibling?.text !== '}')) return true;
  if (parent.is('function_item')) return !parent.child('return_type');
  if (parent.is('for_expression', 'while_expression', 'loop_expression')) return value.field === 'body';
  const carriers = [
    'expression_statement',
    'block',
    'unsafe_block',
    'if_expression',
    'else_clause',
    'match_arm',
    'match_block',
  ];
  return (parent.is(...carriers) || (parent.is('match_expression') && value.field === 'body')) && isValueUnused(parent);
}

const discardValue: Fix = (error, edit) => {
  const [value, types] = [expressionAt(error.primary), mismatchOf(error)];
  if (!value || !types || !isUnit(types.expected)) return;
  // A failed operation must not pass unnoticed, unless the code ignores the value anyway.
  if (types.found.head !== 'Result' || isValueUnused(value)) discard(value, edit);
};

/** One branch gave a value only because a library call now returns one. */
const discardOtherBranches: Fix = (error, edit) => {
  const types = mismatchOf(error);
  if (!types || !isUnit(types.found) || !/incompatible types$/.test(error.message)) return;
  for (const mark of error.marks.filter(({ label }) =>
    /^(?:expected because of this|this is found to be)/.test(label),
  )) {
    const value = expressionAt(mark);
    if (value && isValueUnused(value)) discard(value, edit);
  }
};

const discardLoneBranch: Fix = ({ code: kind, primary }, edit) => {
  const tail = kind === 'E0317' ? expressionAt(primary)?.child('consequence')?.children.at(-2) : undefined;
  if (tail?.isNamed && isValueUnused(tail)) edit.after(tail, ';');
};

export const discardedValue = defineRepair({
  id: 'repair-discarded-value',
  summary: 'Ends a block with `;` where its value was not used.',
  example: { before: 'if fresh { seen.insert(key) }', after: 'if fresh { seen.insert(key); }' },
  codes: ['E0308', 'E0317'],
  fixes: [discardValue, discardOtherBranches, discardLoneBranch],
});
