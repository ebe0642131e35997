const INTEGER_SUFFIX = /[iu](8|16|32|64|128|size|s)?/;

/** The entry points, and the tokens that read differently from today's. */
export const source = {
  source_file: ($) =>
    choice(
      seq($._before_file, optional($.shebang), repeat($._statement)),
      seq($._before_group, choice($.array_expression, $.block, $.tuple_type, seq('#', $.delim_token_tree))),
      $.unparsed_text,
    ),

  line_comment: () => token(seq('//', /.*/)),

  integer_literal: () =>
    token(seq(choice(/[0-9][0-9_]*/, /0x[0-9a-fA-F_]+/, /0b[01_]+/, /0o[0-7_]+/), optional(INTEGER_SUFFIX))),

  string_literal: () => token(seq(/[bc]?"/, repeat(choice(/[^"\\]/, /\\(.|\n|\r)/)), '"')),

  char_literal: () =>
    token(seq(/b?'/, choice(/[^\\]/, /\\[^xuU]/, /\\[xuU][0-9a-fA-F]+/, /\\u\{[0-9a-fA-F_]+\}/), "'")),
};
