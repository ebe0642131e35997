import { PREC, body, commaList, functionBody, keyword, optionalField, returnType, separated1, storage } from './combinators.js';

const sigil = () => optionalField('sigil', choice('@', '~', '&'));
const bounds = ($) => optionalField('bounds', alias($._old_bounds, $.trait_bounds));
const modifiers = ($) => optional(alias($._type_modifiers, $.function_modifiers));
const blockKind = ($) => choice(keyword($, 'block'), keyword($, 'lambda'), keyword($, 'sendfn'));
const closureParameter = ($) => choice($._pattern, $.parameter);
const lifetimes = ($) => optionalField('type_parameters', $.type_parameters);

const closureBody = ($) =>
  choice(
    seq('->', field('return_type', $._type), choice(field('body', body($)), seq($._before_adjacent_operand, field('body', $._expression)))),
    field('body', $._expression),
  );

const barsAfter = ($, opening) => seq(opening, optional($.closure_kind), commaList(closureParameter($)), '|');

const blockClosureAfter = ($, opening) =>
  seq(
    alias(opening, '{'),
    field('parameters', $.closure_parameters),
    optional(seq('->', field('return_type', $._type), $._before_adjacent_operand)),
    repeat($._statement),
    optional($._expression),
    '}',
  );

const callWithLastArgument = ($) =>
  seq(
    field('function', $._expression),
    field(
      'closure',
      choice(alias($._last_closure, $.closure_expression), alias($._last_block_closure, $.block_closure), body($)),
    ),
  );

/** Closure types, closure literals, and the calls that take a closure after their parentheses. */
export const closures = {
  _type_modifiers: ($) => repeat1(choice('unsafe', keyword($, 'pure'), keyword($, 'once'), $.extern_modifier)),

  function_type: ($) =>
    prec.right(
      seq(
        optional($.for_lifetimes),
        prec(
          PREC.call,
          seq(
            choice(
              field('trait', choice($._type_identifier, $.scoped_type_identifier)),
              seq(modifiers($), 'fn', sigil(), optional(storage($)), bounds($), lifetimes($)),
            ),
            field('parameters', $.parameters),
          ),
        ),
        returnType($),
      ),
    ),

  block_type: ($) => prec.right(seq(field('kind', blockKind($)), field('parameters', $.parameters), returnType($))),

  closure_type: ($) =>
    prec.right(
      seq(
        optional($.for_lifetimes),
        modifiers($),
        optional($._closure_lifetime),
        optionalField('type_parameters', alias($._lifetime_list, $.type_parameters)),
        field('parameters', alias($._barred_types, $.parameters)),
        bounds($),
        returnType($),
      ),
    ),

  _barred_types: ($) =>
    seq('|', optional($._after_opening_bar), optional($.closure_kind), optional(separated1(',', $._any_parameter)), '|'),

  // In `&'a |A|` the lifetime is the reference's.
  _closure_lifetime: ($) => prec(-2, field('lifetime', $.lifetime)),

  _lifetime_list: ($) => seq(alias($._closure_lifetimes_less, '<'), commaList($.lifetime_parameter), '>'),

  proc_type: ($) =>
    prec.right(
      seq(keyword($, 'proc'), bounds($), lifetimes($), field('parameters', $.parameters), bounds($), returnType($)),
    ),

  closure_expression: ($) =>
    prec(
      PREC.closure,
      seq(optional('async'), optional(choice('move', 'ref')), field('parameters', $.closure_parameters), closureBody($)),
    ),

  // Without the scanner, `return || x` would be a disjunction.
  closure_parameters: ($) => barsAfter($, choice('|', alias($._first_of_two_bars, '|'))),

  closure_kind: ($) => seq(optional(seq('&', optional($.mutable_specifier))), ':'),

  block_closure: ($) => blockClosureAfter($, $._closure_brace),

  fn_closure_expression: ($) =>
    seq(
      field('kind', choice('fn', blockKind($))),
      sigil(),
      bounds($),
      optionalField('captures', $.capture_clause),
      field('parameters', $.parameters),
      returnType($),
      functionBody($),
    ),

  capture_clause: ($) => seq('[', repeat(choice($.capture, alias($._further_capture, $.capture), ',', ';')), ']'),

  capture: ($) => seq(field('mode', choice(keyword($, 'copy'), keyword($, 'move'))), field('name', $.identifier)),

  _further_capture: ($) => field('name', $.identifier),

  proc_expression: ($) =>
    prec(
      PREC.closure,
      seq(keyword($, 'proc'), field('parameters', alias($._proc_parameters, $.closure_parameters)), closureBody($)),
    ),

  _proc_parameters: ($) => seq('(', commaList(closureParameter($)), ')'),

  bind_expression: ($) => prec(PREC.unary, seq(keyword($, 'bind'), field('value', $._expression))),

  trailing_closure_expression: ($) =>
    prec(PREC.call, seq(field('function', $._expression_except_range), field('closure', $.block_closure))),

  do_expression: ($) => seq(keyword($, 'do'), callWithLastArgument($)),

  callback_for_expression: ($) => seq(optional(seq($.label, ':')), alias($._callback_for, 'for'), callWithLastArgument($)),

  _last_closure: ($) =>
    seq(field('parameters', alias($._last_closure_parameters, $.closure_parameters)), returnType($), field('body', body($))),

  _last_closure_parameters: ($) => barsAfter($, alias($._last_argument_bar, '|')),

  _last_block_closure: ($) => blockClosureAfter($, $._last_argument_brace),
};
