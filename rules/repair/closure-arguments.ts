import { code, defineRepair, type Fix } from '../../src/rule-api/index.js';
import { layersOf } from './toolkit/conversion.js';
import { closureAt, expressionAt } from './toolkit/places.js';
import { isCallable, isReference, parseType, quotedIn, splitTopLevel } from './toolkit/reported-type.js';
import { hintMatching } from './toolkit/suggestions.js';

function parameterTypesIn(signature: string): string[] {
  const start = signature.indexOf('(');
  const [list = ''] = splitTopLevel(signature.slice(start).replace(') -> ', ');'), ';');
  return splitTopLevel(list.slice(1, list.lastIndexOf(')')), ',');
}

/** A shared closure could stand for one on the stack. */
const lendSharedClosure: Fix = ({ message, primary }, edit) => {
  const value = /^expected an? `Fn\w*\(.*closure, found/.test(message) ? expressionAt(primary) : undefined;
  const inner = value?.is('reference_expression') ? value.get('value') : value;
  const last = inner && layersOf({ code: inner, type: parseType(quotedIn(message)[1] ?? '') }).at(-1);
  if (inner && last?.outer && isCallable(last.type)) edit.replace(inner, code`&${last.code}`);
};

/** Whether an argument was passed by reference was no part of a function's type. */
const adaptSignature: Fix = (error, edit, { model }) => {
  const [expected, found] = quotedIn(
    hintMatching(error, /^expected (?:closure|function) signature/)?.message ?? '',
  ).map(parameterTypesIn);
  if (!expected || !found) return;
  const literal = error.marks.map(closureAt).find(Boolean);
  const value = expressionAt(error.primary);
  if (literal) {
    literal.get('parameters').namedChildren.forEach((parameter, index) => {
      const [type, wanted] = [parameter.child('type'), parseType(expected[index] ?? '')];
      if (type && isReference(wanted) && !type.is('reference_type'))
        edit.before(type, wanted.head === '&' ? '&' : '&mut ');
      else if (type && expected[index] !== found[index]) edit.replace(parameter, parameter.get('pattern'));
    });
    return;
  }
  const marked = error.marks.find(({ node }) => node.parent?.is('arguments'))?.node ?? value;
  const callee = marked?.is('reference_expression') ? marked.get('value') : marked;
  if (!callee?.is('identifier', 'scoped_identifier', 'generic_function', 'field_expression')) return;
  const names: string[] = [];
  while (names.length < expected.length)
    names.push(model.names.freshName(expected.length === 1 ? 'x' : 'a', callee, names));
  // The next round converts each argument.
  edit.replace(
    callee,
    code`|${names.join(', ')}| ${callee.is('field_expression') ? code`(${callee})` : callee}(${names.join(', ')})`,
  );
};

export const closureArguments = defineRepair({
  id: 'repair-closure-arguments',
  summary: 'Adapts a function or closure to the closure type that its place asks for.',
  example: { before: 'sizes.iter().map(double)', after: 'sizes.iter().map(|x| double(*x))' },
  codes: ['E0277', 'E0631'],
  fixes: [lendSharedClosure, adaptSignature],
});
