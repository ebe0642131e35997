import {
  code,
  containsType,
  defineRule,
  formattedArguments,
  isFloat,
  isLibraryType,
  isPrimitive,
  isText,
  type Context,
  type Edit,
  type Node,
  type Type,
} from '../../../src/rule-api/index.js';
import { coreOf, operandAt, receiverIn } from './operand.js';

const FORMATTING_MACROS =
  /^(?:e?print(?:ln)?|format(?:_args)?|panic|write(?:ln)?|(?:debug_)?assert|unreachable|debug|info|warn|error)$/;
const CONTAINERS = [
  'Vec',
  'Option',
  'Result',
  'HashMap',
  'HashSet',
  'BTreeMap',
  'BTreeSet',
  'VecDeque',
  'LinkedList',
  'Ordering',
  'PathBuf',
];

function lacksDisplay(type: Type, place: Node, { model }: Context): boolean {
  const core = coreOf(type);
  if (core.kind === 'named' && core.declaration) return !model.types.implements(core, 'Display', place);
  if (core.kind === 'parameter')
    return model.types.implements(core, 'Debug', place) && !model.types.implements(core, 'Display', place);
  return ['tuple', 'slice', 'array', 'pointer'].includes(core.kind) || isLibraryType(core, ...CONTAINERS);
}

function noteQuoting(place: Node, type: Type, context: Context): void {
  const isQuoted = (part: Type): boolean => isText(part) || isPrimitive(part, 'char') || isFloat(part);
  const parts = [type, ...context.model.types.fieldTypesOf(coreOf(type))];
  if (!parts.some((part) => containsType(part, isQuoted))) return;
  context.note(
    place,
    'containers and derived types are now printed with `{:?}`, which quotes strings and characters and writes 1 as `1.0`',
    'write the text by hand where it must stay the same',
  );
}

function debugPlaceholders(invocation: Node, edit: Edit, context: Context): void {
  const values = FORMATTING_MACROS.test(invocation.get('macro').text) ? invocation.get('arguments').namedChildren : [];
  for (const { argument, placeholder, format } of formattedArguments(values)) {
    const type = context.model.types.typeOf(argument);
    if (/[a-zA-Z?]$/.test(format) || !lacksDisplay(type, argument, context)) continue;
    const closer = { ...placeholder, start: placeholder.end - 1 };
    if (isLibraryType(coreOf(type), 'PathBuf')) edit.replace(argument, code`${argument}.display()`);
    else edit.before(closer, format ? '?' : ':?');
    noteQuoting(argument, type, context);
  }
}

function debugToString(call: Node, edit: Edit, context: Context): void {
  if (call.get('function').child('field')?.text !== 'to_string') return;
  const value = receiverIn(operandAt(call, context), ['to_string'], context);
  if (!value || context.model.types.calleeOf(call)?.declaration || !lacksDisplay(value.type, call, context)) return;
  if (isLibraryType(coreOf(value.type), 'PathBuf')) edit.replace(call, code`${value.code}.display().to_string()`);
  else edit.replace(call, code`format!("{:?}", ${value.code})`);
  noteQuoting(call, value.type, context);
}

export const shownValues = defineRule({
  id: 'shown-values',
  retiredIn: '1.0',
  once: true,
  summary: '`{}` and `to_string` worked on containers and derived types, which today have only `Debug`.',
  example: { before: 'println!("{} {}", 1, vec![2]);', after: 'println!("{} {:?}", 1, vec![2]);' },
  caveat: '`Debug` quotes the strings and characters inside a value.',
  visit: { macro_invocation: debugPlaceholders, call_expression: debugToString },
});
