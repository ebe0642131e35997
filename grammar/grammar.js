import { externals } from './externals.js';
import { base } from './modern.js';
import { closures } from './rules/closures.js';
import { expressions } from './rules/expressions.js';
import { items } from './rules/items.js';
import { macros } from './rules/macros.js';
import { patterns } from './rules/patterns.js';
import { signatures } from './rules/signatures.js';
import { source } from './rules/source.js';
import { types } from './rules/types.js';

export default grammar(base, {
  name: 'old_rust',

  externals: ($, inherited) => [...inherited, ...externals.map((name) => $[name])],

  extras: ($) => [/\s/, $.line_comment, $.block_comment],

  inline: ($) => [$._path, $._type_identifier, $._field_identifier, $._declaration_statement, $._expression_ending_with_block],

  conflicts: ($) => [
    [$.visibility_modifier],
    [$.extern_crate_declaration, $.extern_modifier],
    [$.foreign_mod_item, $.function_modifiers],
  ],

  rules: { ...source, ...items, ...signatures, ...types, ...expressions, ...closures, ...patterns, ...macros },
});
