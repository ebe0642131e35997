import { code, defineRepair, type Fix } from '../../src/rule-api/index.js';
import { Conversion } from './toolkit/conversion.js';
import { definitionOf, hasTrait } from './toolkit/definitions.js';
import { expressionAt } from './toolkit/places.js';
import { behindPointers, parseType, pointee } from './toolkit/reported-type.js';
import { takeSuggestion } from './toolkit/suggestions.js';

/** The type and the trait of "the trait bound `T: Trait` is not satisfied". */
const UNMET = /^the trait bound `(.+?): ([\w:]+)(?:<.*>)?` is not satisfied$/;

/** A pointer is passed where the value behind it has the trait. */
const passPointee: Fix = ({ message, primary }, edit, context) => {
  const [, written = '', trait = ''] = UNMET.exec(message) ?? [];
  const [value, type] = [expressionAt(primary), parseType(written)];
  const target = behindPointers(type);
  const item = value && pointee(type) && definitionOf(target, value, context);
  if (!value?.parent?.is('arguments') || !item || !hasTrait(trait.split('::').at(-1) ?? '', item, context)) return;
  if (value.is('reference_expression') && type.head !== '&') {
    edit.before(value.get('value'), '*');
    return;
  }
  const converted = new Conversion(value, edit, context).convert({ code: value, type }, target);
  if (converted) edit.replace(value, converted);
};

/** `&String` and `&Vec<T>` do not become slices by themselves where a parameter is generic. */
const passSlice: Fix = ({ message, primary }, edit) => {
  const value = expressionAt(primary);
  const isText =
    /^(?:the trait bound `&*(?:String|Rc<str>): Pattern`|expected a `FnMut\(char\)` closure, found `&*String`)/.test(
      message,
    );
  if (value && isText) edit.replace(value, code`&${value}[..]`);
};

/** A lookup takes the borrowed form of the key, with one `&`. */
const passKey: Fix = ({ message, primary }, edit) => {
  const value = expressionAt(primary);
  if (!value || !/^the trait bound `.+: Borrow<&.+>` is not satisfied$/.test(message)) return;
  edit.replace(value, value.is('reference_expression') ? value.get('value') : code`*${value}`);
};

export const referenceBound = defineRepair({
  id: 'repair-reference-bound',
  summary: 'Borrows or dereferences an argument, so that it has the trait that the function asks for.',
  example: { before: 'area(&boxed_shape)', after: 'area(&*boxed_shape)' },
  codes: ['E0277'],
  fixes: [
    passKey,
    passSlice,
    takeSuggestion(/^consider (?:(?:mutably )?borrowing here|dereferencing here|removing the leading `&`-reference)/),
    passPointee,
  ],
});
