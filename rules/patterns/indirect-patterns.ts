import { code, endsWithBlock, joined, prependStatements, separatorAt } from '../../src/rule-api/index.js';
import type { Code, Context, Edit, Node, Rule } from '../../src/rule-api/index.js';
import { addCatchAll, alternativesOf, armsOf, guardOf } from './arms.js';
import { isExhaustive, leavesCasesOut } from './exhaustiveness.js';
import { exposeValue, type Exposed } from './exposure.js';
import { indirectionOf, lacksAmpersand, mayBeIndirect } from './indirection.js';
import { Lowering } from './lowering.js';

function guarded(pattern: Code, conditions: readonly Code[], guard: Node | undefined): Code {
  const all = guard ? [...conditions, guard] : conditions;
  return all.length > 0 ? code`${pattern} if ${joined(all, ' && ')}` : pattern;
}

/** Rewrites one arm, and returns those of its alternatives that still match without a condition. */
function lowerArm(edit: Edit, arm: Node, exposed: ReadonlyMap<Node, Exposed>, context: Context): Node[] {
  const [guard, body] = [guardOf(arm), arm.get('value')];
  const alternatives = alternativesOf(arm).map((node) => {
    const lowering = new Lowering(context, arm, guard, exposed);
    return {
      node,
      pattern: lowering.lower(node, 'match'),
      conditions: lowering.conditions,
      statements: lowering.statements,
    };
  });
  const [only, ...others] = alternatives;
  if (alternatives.every(({ conditions, statements }) => conditions.length + statements.length === 0)) {
    for (const { node, pattern } of alternatives) edit.replace(node, pattern);
  } else if (only && others.length === 0) {
    edit.replace(arm.get('pattern'), guarded(only.pattern, only.conditions, guard));
    prependStatements(edit, body, only.statements);
  } else {
    // A guard belongs to a whole arm, so each alternative becomes an arm.
    const arms = alternatives.map(({ pattern, conditions, statements }) => {
      const value = statements.length > 0 ? code`{ ${joined(statements, ' ')} ${body} }` : body;
      return code`${guarded(pattern, conditions, guard)} => ${value}${endsWithBlock(body) ? '' : ','}`;
    });
    edit.replace(arm, joined(arms, separatorAt(arm)));
  }
  return guard ? [] : alternatives.filter(({ conditions }) => conditions.length === 0).map(({ node }) => node);
}

function lowerMatch(match: Node, edit: Edit, context: Context): void {
  const arms = armsOf(match);
  const patterns = arms.flatMap(alternativesOf);
  if (!patterns.some((pattern) => mayBeIndirect(pattern, context))) return;
  const exposed = exposeValue(edit, match.get('value'), patterns, context);
  const unconditional = arms.flatMap((arm) => lowerArm(edit, arm, exposed, context));
  const hasNewGuards = unconditional.length < arms.filter((arm) => !guardOf(arm)).flatMap(alternativesOf).length;
  const { names } = context.model;
  // The old check overlooked some gaps between slice patterns.
  const hasSlices = patterns.some(
    (pattern) => lacksAmpersand(pattern, context) || indirectionOf(pattern, context)?.kind === 'vector',
  );
  if (hasNewGuards ? !isExhaustive(unconditional, names) : hasSlices && leavesCasesOut(unconditional, names)) {
    addCatchAll(edit, match, 'unreachable!(),');
  }
}

function lowerLet(declaration: Node, edit: Edit, context: Context): void {
  const [pattern, value] = [declaration.get('pattern'), declaration.child('value')];
  if (!mayBeIndirect(pattern, context) || pattern.is('slice_pattern')) return;
  const exposed = value && !declaration.child('type') ? exposeValue(edit, value, [pattern], context) : undefined;
  const lowering = new Lowering(context, declaration.parent ?? declaration, undefined, exposed);
  edit.replace(pattern, lowering.lower(pattern, 'unpack'));
  edit.after(
    declaration,
    lowering.statements.map((statement) => [separatorAt(declaration), statement]),
  );
}

function lowerIfLet(condition: Node, edit: Edit, context: Context): void {
  const pattern = condition.get('pattern');
  if (!mayBeIndirect(pattern, context) || condition.enclosing('match_pattern')) return;
  const exposed = exposeValue(edit, condition.get('value'), [pattern], context);
  const lowering = new Lowering(context, condition, undefined, exposed);
  const lowered = lowering.lower(pattern, 'match');
  if (lowering.conditions.length + lowering.statements.length === 0) edit.replace(pattern, lowered);
  else
    context.report(pattern, 'this pattern looks through a box or a vector', 'write a `match` with an `if let` guard');
}

/** Parameters and loop variables are unpacked at the start of the body. */
function lowerBinders(owner: Node, edit: Edit, context: Context): void {
  const binders = owner.is('for_expression') ? [owner] : owner.get('parameters').namedChildren;
  const patterns = binders.map((binder) =>
    binder.is('parameter', 'for_expression') ? binder.child('pattern') : binder,
  );
  const lowering = new Lowering(context, owner);
  for (const pattern of patterns) {
    if (pattern && !pattern.is('slice_pattern') && mayBeIndirect(pattern, context))
      edit.replace(pattern, lowering.lower(pattern, 'unpack'));
  }
  prependStatements(edit, owner.get('body'), lowering.statements);
}

export const INDIRECT_PATTERN_VISITORS: Rule['visit'] = {
  match_expression: lowerMatch,
  let_declaration: lowerLet,
  let_condition: lowerIfLet,
  function_item: lowerBinders,
  closure_expression: lowerBinders,
  for_expression: lowerBinders,
};
