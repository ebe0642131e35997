import { commaList, keyword, storageOrLength } from './combinators.js';

const inner = ($) => field('pattern', $._pattern);
const bound = ($) => choice($._literal_pattern, $._path);
const rest = ($, rule) => alias(rule, $.remaining_field_pattern);
const fields = ($) => seq('{', commaList(choice($.field_pattern, $.remaining_field_pattern, rest($, $._other_fields))), '}');

export const patterns = {
  _pattern: ($, modern) =>
    choice(
      ...modern.members,
      $.self,
      $.record_pattern,
      $.owned_pattern,
      $.managed_pattern,
      $.box_pattern,
      $.storage_pattern,
      $.capture,
      $.dotted_variant_pattern,
      $.constant_pattern,
    ),

  tuple_pattern: ($) => seq('(', commaList($._pattern), ')'),

  tuple_struct_pattern: ($, modern) => seq(modern.members[0], '(', choice(commaList($._pattern), rest($, $._other_values)), ')'),

  _other_values: () => '*',

  struct_pattern: ($) =>
    seq(field('type', choice($._type_identifier, $.scoped_type_identifier, alias($.generic_type_with_turbofish, $.generic_type))), fields($)),

  record_pattern: ($) => fields($),

  _other_fields: () => '_',

  field_pattern: ($, modern) =>
    choice(
      seq(repeat($.attribute_item), optional(choice(keyword($, 'copy'), keyword($, 'move'), keyword($, 'box'))), modern),
      seq(field('name', $.integer_literal), ':', inner($)),
    ),

  slice_pattern: ($) => seq('[', commaList(choice($._pattern, $.subslice_pattern)), ']'),

  subslice_pattern: ($) =>
    choice(seq(alias($._subslice_prefix, '..'), inner($)), seq(inner($), alias($._subslice_suffix, '..'))),

  range_pattern: ($, modern) => choice(modern, seq(field('left', bound($)), 'to', field('right', bound($)))),

  captured_pattern: ($) => seq(choice($.identifier, $.capture), '@', $._pattern),

  owned_pattern: ($) => seq('~', inner($)),

  managed_pattern: ($) => seq('@', inner($)),

  box_pattern: ($) => seq(keyword($, 'box'), inner($)),

  storage_pattern: ($) => seq(field('pattern', $.string_literal), storageOrLength($)),

  dotted_variant_pattern: ($) => seq(field('name', choice($.identifier, $.scoped_identifier)), '.'),

  constant_pattern: ($) =>
    seq(
      field('left', choice($.integer_literal, $.float_literal, $.char_literal)),
      choice(
        seq(field('operator', choice('+', '-', '*', '/')), field('right', bound($))),
        seq(field('operator', 'as'), field('right', $._type_identifier)),
      ),
    ),
};
