import type { Node } from '../syntax/node.js';
import type { Release } from '../syntax/release.js';
import * as is from './shapes.js';
import * as traits from './trait-shapes.js';

/** A form that only some releases accept. */
export interface SyntaxMark {
  readonly first: Release;
  readonly last: Release;
  readonly description: string;
  readonly matches: (node: Node) => boolean;
  /** The same text is valid today, so it proves nothing by itself. */
  readonly isHint: boolean;
}

type Row = readonly [type: string, first: Release, last: Release, description: string, matches?: (node: Node) => boolean];

const has = (...types: string[]) => (node: Node): boolean => node.find(...types) !== undefined;
const hasField = (field: string) => (node: Node): boolean => node.child(field) !== undefined;
const lacks = (...types: string[]) => (node: Node): boolean => node.find(...types) === undefined;
const within = (...types: string[]) => (node: Node): boolean => node.parent?.is(...types) === true;
const reads = (pattern: RegExp) => (node: Node): boolean => pattern.test(node.text);
const holds = (field: string, ...types: string[]) => (node: Node): boolean => node.child(field)?.is(...types) === true;
const ALPHA = '1.0-alpha';

const ITEMS: readonly Row[] = [
  ['use_declaration', '2011', '0.8', 'several paths in one `use`', (node) => node.childrenIn('argument').length > 1],
  ['use_declaration', '2011', '0.3', '`use` with crate metadata', hasField('metadata')],
  ['use_declaration', '0.4', '0.6', '`use mod`', has('mod')],
  ['use_declaration', '0.4', '1.0', '`use` of a path', (node) => has('use')(node) && !holds('argument', 'identifier')(node)],
  ['use_alias_clause', '2011', '0.11', '`use a = b`'],
  ['use_as_clause', '0.12', '1.0', '`use a as b`'],
  ['use_list', '0.12', ALPHA, '`mod` in an import list', (node) => node.children.some(reads(/^mod$/))],
  ['extern_crate_declaration', '0.4', '0.9', '`extern mod`', has('mod')],
  ['extern_crate_declaration', '0.4', '0.6', '`extern mod std`', (node) => has('mod')(node) && node.get('name').text === 'std'],
  ['extern_crate_declaration', '0.7', '0.9', 'the crate `extra`', (node) => has('mod')(node) && node.get('name').text === 'extra'],
  ['extern_crate_declaration', '0.10', '1.0', '`extern crate`', has('crate')],
  ['extern_crate_declaration', '0.8', '0.11', '`extern crate a = "b"`', hasField('source')],
  ['extern_crate_declaration', '0.12', ALPHA, '`extern crate "a" as b`', holds('name', 'string_literal')],
  ['mod_item', '2011', '0.3', '`mod a = "a.rs"`', hasField('path')],
  ['foreign_mod_item', '2011', '0.6', 'a named foreign module', has('mod')],
  ['foreign_mod_item', '0.3', '1.0', '`extern` block', (node) => has('extern')(node.token('extern_modifier'))],
  ['foreign_mod_item', '0.4', '1.0', 'an unnamed `extern` block', lacks('mod')],
  ['visibility_modifier', '0.4', '1.0', '`pub`', has('pub')],
  ['function_modifiers', '0.4', '0.5', '`static fn`', has('static')],
  ['function_item', '0.6', '1.0', '`pub fn main`', (node) => has('visibility_modifier')(node) && node.get('name').text === 'main'],
  ['function_item', '2011', '0.3', '`main` with arguments', is.mainWithArguments],
  ['function_item', '0.5', '0.6', '`finalize` in `Drop`', (node) => is.dropMethod(node) && node.get('name').text === 'finalize'],
  ['function_item', '0.7', '0.7', '`drop(&self)`', (node) => is.dropMethod(node) && /^fn drop\(&self\)/.test(node.text)],
  ['function_item', '0.8', '1.0', '`drop(&mut self)`', (node) => is.dropMethod(node) && /^fn drop\(&mut/.test(node.text)],
  ['unsafe_block', '2011', '0.5', '`unsafe` before a body', (node) => node.field === 'body' && !within('closure_expression', 'proc_expression')(node)],
  ['unsafe_block', '2011', '0.5', '`unsafe` before a branch', (node) => node.field === 'consequence' || within('else_clause')(node)],
  ['constraints', '2011', '0.3', 'typestate constraints'],
  ['parameter_mode', '2011', '0.6', 'an argument mode'],
  ['parameter', '2011', '0.6', 'the `&&` mode', is.referenceMode],
  ['parameter', '2011', '0.4', 'the `&` mode', is.mutableMode],
  ['self_parameter', '0.4', '1.0', 'a `self` parameter'],
  ['self_parameter', '0.4', '0.9', '`@self`', has('@')],
  ['self_parameter', '0.4', '0.11', '`~self`', has('~')],
  ['self', '2011', '0.5', 'a method with no `self` parameter', is.undeclaredSelf],
  ['newtype_enum_item', '2011', '0.5', '`enum a = t`'],
  ['shared_fields', '0.4', '0.5', 'fields shared by variants'],
  ['struct_item', '0.4', '1.0', '`struct`', has('struct')],
  ['struct_item', '0.2', '0.12', 'a struct with a parent', hasField('parent')],
  ['field_declaration', '0.2', '0.4', '`let` before a field', has('let')],
  ['field_declaration', '2011', '0.6', 'a `mut` field', has('mutable_specifier', 'const')],
  ['field_declaration_list', '0.2', '0.5', 'methods or `;` among fields', has('function_item', ';')],
  ['trait_item', '0.3', '1.0', '`trait`', has('trait')],
  ['impl_item', '0.4', '0.5', '`impl T: Tr`', has(':')],
  ['impl_item', '0.5', '0.7', '`impl Tr for T;`', has(';')],
  ['impl_item', '0.4', '0.7', '`pub impl`', has('visibility_modifier')],
  ['impl_item', '0.4', '1.0', 'an inherent impl', (node) => !node.child('trait')],
  ['impl_item', '0.6', '1.0', '`impl Tr for T`', (node) => lacks('of', ':')(node) && /^[A-Z]/.test(node.child('trait')?.text ?? '')],
  ['impl_item', '0.4', '0.10', '`eq` in `Eq`, or `lt` in `Ord`', traits.partialComparison],
  ['impl_item', '0.12', ALPHA, '`Copy` without `Clone`', traits.copyWithoutClone],
  ['attribute', '0.11', ALPHA, '`Copy` derived without `Clone`', (node) => traits.derivesAlone(node, 'Copy', 'Clone')],
  ['attribute', '0.6', '0.10', '`Eq` derived without `PartialEq`', (node) => reads(/^deriving/)(node) && traits.derivesAlone(node, 'Eq', 'PartialEq')],
  ['generic_type', '0.4', '0.12', "a trait's result as a type argument", traits.resultAsArgument],
  ['bounded_type', '0.11', '0.12', '`&Tr + Bound`', traits.boundAfterPointer],
  ['operator_name', '0.2', '0.3', 'an operator as a method name'],
  ['trait_bounds', '2011', '0.6', 'bounds with no `+`', is.adjacentBounds],
  ['trait_bounds', '0.6', '1.0', 'bounds joined by `+`', has('+')],
  ['type_parameter', '2011', '0.3', 'a lower-case kind bound', (node) => /^:\s*(copy|send|const)\b(?!::| [A-Z])/.test(node.child('bounds')?.text ?? '')],
  ['type_parameter', '2011', '2011', 'a kind before a type parameter', hasField('kind')],
  ['unsized_marker', '0.11', '0.12', '`Sized?` or `type` before a parameter'],
  ['lifetime_parameter', '0.6', '0.8', "the lifetime `'self`", reads(/^'self$/)],
  ['inner_attribute_item', '2011', '0.10', '`#[attribute];`', has(';')],
  ['inner_attribute_item', '0.10', '1.0', '`#![attribute]`', has('!')],
  ['static_item', '0.6', '1.0', '`static`'],
  ['where_clause', '0.12', '1.0', '`where`'],
  ['type_item', '0.12', '1.0', 'an associated type', (node) => node.parent?.parent?.type === 'impl_item'],
];

const TYPES: readonly Row[] = [
  ['owned_type', '2011', '0.10', '`~T`', (node) => !is.isConstBound(node)],
  ['owned_type', '0.4', '0.10', '`~str`', reads(/^~str$/)],
  ['owned_type', '0.5', '0.8', '`~fn`', holds('type', 'function_type')],
  ['managed_type', '2011', '0.10', '`@T`'],
  ['managed_type', '2011', '0.8', '`@mut T`', has('mutable_specifier')],
  ['managed_type', '0.5', '0.8', '`@fn`', holds('type', 'function_type')],
  ['reference_type', '0.2', '1.0', '`&T`', (node) => !within('parameters', 'reference_type')(node)],
  ['reference_type', '0.2', '0.7', '`&const T`', has('const')],
  ['region', '0.2', '0.3', '`&a.T`', reads(/\.$/)],
  ['region', '0.3', '0.5', '`&a/T`', reads(/\/$/)],
  ['lifetime', '0.6', '1.0', 'a lifetime'],
  ['pointer_type', '2011', '0.11', '`*T`', lacks('const', 'mutable_specifier')],
  ['array_type', '2011', '0.5', '`[mut T]`', has('mutable_specifier')],
  ['array_type', '2011', '0.6', '`[const T]`', has('const')],
  ['array_type', '0.4', '0.5', '`[T * n]`', has('*')],
  ['array_type', '0.6', '0.12', '`[T, ..n]`', has('..')],
  ['array_type', ALPHA, '1.0', '`[T; n]`', has(';')],
  ['array_type', '2011', '0.3', 'a vector by value', (node) => !node.child('length') && is.heldByValue(node)],
  ['primitive_type', '2011', '0.3', 'a `str` by value', (node) => node.text === 'str' && is.heldByValue(node)],
  ['storage', '0.3', '0.3', 'a `/~` or `/@` suffix', reads(/^\/[~@]/)],
  ['storage', '0.3', '0.5', 'a `/&` suffix', reads(/^\/&/)],
  ['storage', '0.3', '0.4', 'a `/n` suffix', reads(/^\/\w/)],
  ['record_type', '2011', '0.5', 'a record type'],
  ['function_type', '2011', '0.1', 'the type `block(..)`', (node) => node.child('trait')?.text === 'block'],
  ['function_type', '2011', '2011', 'the type `lambda(..)`', (node) => ['lambda', 'sendfn'].includes(node.child('trait')?.text ?? '')],
  ['function_type', '2011', '0.5', '`fn@`, `fn~` or `fn&`', hasField('sigil')],
  ['closure_type', '0.9', '0.12', '`|A| -> B`'],
  ['object_type', '0.7', '0.11', '`Tr:Bound`'],
];

const EXPRESSIONS: readonly Row[] = [
  ['integer_literal', '2011', ALPHA, 'the suffix `u` or `i`', reads(/[ui]$/)],
  ['integer_literal', ALPHA, ALPHA, 'the suffix `us` or `is`', reads(/[ui]s$/)],
  ['float_literal', '2011', '0.8', 'the suffix `f`', reads(/f$/)],
  ['string_literal', '2011', ALPHA, 'an escape with no braces', is.oldEscape],
  ['char_literal', '2011', ALPHA, 'an escape with no braces', is.oldEscape],
  ['raw_string_literal', '0.9', '1.0', 'a raw string'],
  ['mutable_specifier', '2011', '0.2', '`mutable`', reads(/^mutable$/)],
  ['mutable_specifier', '0.2', '1.0', '`mut`', reads(/^mut$/)],
  ['match_expression', '0.4', '1.0', '`match`', has('match')],
  ['match_arm', '0.3', '1.0', '`=>`', has('=>')],
  ['match_arm', '2011', '0.3', 'an arm with no `=>`', lacks('=>')],
  ['scoped_identifier', '2011', '0.3', '`ret ::path`', (node) => node.tree.text.startsWith('ret ::', node.start)],
  ['return_expression', '0.4', '1.0', '`return`'],
  ['continue_expression', '0.9', '1.0', '`continue`', has('continue')],
  ['loop_expression', '0.2', '1.0', '`loop`'],
  ['loop_expression', '0.4', '0.6', '`loop label:`', hasField('name')],
  ['ternary_expression', '2011', '0.1', '`c ? a : b`'],
  ['move_assignment_expression', '2011', '0.4', '`<-`', reads(/<-\s/)],
  ['let_declaration', '2011', '0.4', '`<-`', has('<-')],
  ['swap_expression', '2011', '0.6', '`<->`'],
  ['let_declarator', '2011', '0.6', 'several variables in one `let`'],
  ['record_expression', '2011', '0.5', 'a record'],
  ['base_field_initializer', '2011', '0.3', '`with` in a record', has('with')],
  ['base_field_initializer', '0.4', '1.0', '`..base`', has('..')],
  ['struct_expression', '0.4', '1.0', 'a struct literal', reads(/^[A-Z]/)],
  ['array_expression', '2011', '0.5', '`[mut ..]`', has('mutable_specifier')],
  ['array_expression', '0.4', '0.12', '`[x, ..n]`', is.oldRepeat],
  ['array_expression', ALPHA, '1.0', '`[x; n]`', has(';')],
  ['owned_expression', '2011', '0.10', '`~e`'],
  ['managed_expression', '2011', '0.10', '`@e`'],
  ['managed_expression', '2011', '0.8', '`@mut e`', has('mutable_specifier')],
  ['reference_expression', '0.2', '1.0', '`&e`'],
  ['reference_expression', '0.2', '0.11', "`&'a e` or `&const e`", (node) => lacks('raw')(node) && has('lifetime', 'const')(node)],
  ['binary_expression', '2011', '0.2', '`>>>`', has('>>>')],
  ['binary_expression', '2011', '0.10', 'adding two strings or vectors', is.addsLiterals],
  ['compound_assignment_expr', '2011', '0.2', '`>>>=`', has('>>>=')],
  ['index_expression', '0.12', ALPHA, '`v[]` or `v[mut ..]`', (node) => !node.child('index') || has('mutable_specifier')(node)],
  ['range_expression', '0.12', '1.0', 'a range', (node) => !within('array_expression', 'token_tree')(node)],
  ['field_expression', '0.12', '1.0', 'a tuple index', holds('field', 'integer_literal')],
  ['let_condition', '0.12', '1.0', '`if let`'],
  ['for_expression', '2011', '0.2', '`for x: T in`', hasField('type')],
  ['callback_for_expression', '0.2', '0.7', '`for` with a callback'],
  ['do_expression', '0.3', '0.9', '`do`'],
  ['do_while_expression', '2011', '0.2', '`do .. while`'],
  ['block_closure', '2011', '0.2', '`{|x| ..}`', (node) => node.field === 'closure'],
  ['closure_expression', '0.3', '1.0', '`|x| e`', (node) => node.previousSibling?.type !== '{'],
  ['closure_expression', '0.12', '1.0', '`move ||`', has('move')],
  ['closure_expression', '0.12', '0.12', '`ref ||`', has('ref')],
  ['closure_expression', '0.3', ALPHA, '`|x| -> T e`', (node) => hasField('return_type')(node) && !holds('body', 'block')(node)],
  ['closure_kind', '0.11', ALPHA, '`|&:|`, `|&mut:|` or `|:|`'],
  ['fn_closure_expression', '2011', '0.5', 'an `fn` literal'],
  ['capture_clause', '2011', '0.2', '`[copy a; move b]`'],
  ['macro_invocation', '2011', '0.4', '`#macro[..]`', has('#')],
  ['macro_invocation', '0.3', '1.0', '`macro!(..)`', has('!')],
  ['macro_definition', '0.3', '0.12', '`macro_rules! m (..)` with no `;`', (node) => node.children.at(-1)?.type === ')'],
  ['embedded_syntax', '2011', '0.3', '`#<T>` or `#{..}`'],
  ['token_tree', '0.8', '0.12', 'a format such as `{:d}`', is.typedFormat],
];

const PATTERNS: readonly Row[] = [
  ['range_pattern', '2011', '0.3', '`1 to 5`', has('to')],
  ['range_pattern', '0.12', '1.0', '`1...5`', has('...')],
  ['remaining_field_pattern', '0.3', '0.8', '`V(*)`', has('*')],
  ['remaining_field_pattern', '2011', '0.8', '`_` for the other fields', has('_')],
  ['remaining_field_pattern', '0.9', '1.0', '`..` for the other fields', (node) => has('..')(node) && !within('slice_pattern')(node)],
  ['record_pattern', '2011', '0.5', 'a record pattern'],
  ['owned_pattern', '2011', '0.10', 'a `~` pattern'],
  ['managed_pattern', '2011', '0.9', 'a `@` pattern'],
  ['ref_pattern', '0.4', '1.0', '`ref`'],
  ['slice_pattern', '0.5', '0.11', '`[a, ..rest]`', (node) => is.subslice(node, 0)],
  ['slice_pattern', '0.12', ALPHA, '`[a, rest..]`', (node) => is.subslice(node, -1)],
  ['dotted_variant_pattern', '2011', '2011', 'a dot after a variant'],
  ['constant_pattern', '2011', '0.6', 'an expression as a pattern'],
];

const SINCE_1_0: readonly Row[] = [
  ['dynamic_type', '1.0', '1.0', '`dyn`'],
  ['abstract_type', '1.0', '1.0', '`impl Trait`'],
  ['try_expression', '1.0', '1.0', '`?`'],
  ['..=', '1.0', '1.0', '`..=`'],
  ['async', '1.0', '1.0', '`async`'],
  ['crate', '1.0', '1.0', '`crate` in a path', (node) => !within('extern_crate_declaration')(node)],
  ['visibility_modifier', '1.0', '1.0', '`pub(..)`', has('(')],
  ['function_modifiers', '1.0', '1.0', '`const fn`', has('const')],
  ['lifetime', '1.0', '1.0', "`'_`", reads(/^'_$/)],
  ['shorthand_field_initializer', '1.0', '1.0', 'a field with no value'],
  ['const_parameter', '1.0', '1.0', 'a const parameter'],
];

const HINTS: readonly Row[] = [
  ['token_tree', '2011', '0.3', '`ret` in a macro', is.retAmongTokens],
  ['field_declaration', '0.10', '1.0', 'a `pub` field', (node) => node.find('visibility_modifier')?.text === 'pub'],
  ['impl_item', '2011', '0.3', '`impl n for t`', traits.namedImpl],
  ['trait_bounds', '0.4', '0.10', '`Eq` beside `Ord`', traits.equalityBesideOrder],
  ['owned_type', '0.3', '0.10', '`~[T]`', holds('type', 'array_type')],
  ['owned_expression', '0.3', '0.10', '`~[..]`', holds('value', 'array_expression')],
  ['owned_expression', '0.4', '0.10', '`~".."`', holds('value', 'string_literal')],
  ['use_declaration', '2011', '0.3', '`use std;`', reads(/^use std;$/)],
  ['reference_type', '0.5', '0.8', '`&fn`', (node) => node.child('type')?.find('fn') !== undefined],
  ['type_identifier', '0.2', '0.5', '`self` as a type', reads(/^self$/)],
  ['range_pattern', '0.4', '0.11', '`1..5`', has('..')],
  ['for_expression', '0.8', '1.0', '`for` over an iterator', holds('value', 'call_expression')],
  ['compound_assignment_expr', '2011', '0.3', 'appending a literal', holds('right', 'array_expression', 'string_literal')],
  ['binary_expression', '2011', '0.3', 'adding to a literal', is.addsToLiteral],
  ['block_closure', '2011', '0.2', '`{|x| ..}`'],
  ['placeholder_expression', '2011', '0.2', '`_` as an argument', within('arguments')],
  ['token_tree', '2011', '0.8', 'a `%` format', is.percentFormat],
  ['token_tree', '0.8', '1.0', 'a `{}` format', is.braceFormat],
];

function marksByType(): Map<string, SyntaxMark[]> {
  const marks = new Map<string, SyntaxMark[]>();
  for (const row of [ITEMS, TYPES, EXPRESSIONS, PATTERNS, SINCE_1_0, HINTS].flat()) {
    const [type, first, last, description, matches = (): boolean => true] = row;
    marks.set(type, [...(marks.get(type) ?? []), { first, last, description, matches, isHint: HINTS.includes(row) }]);
  }
  return marks;
}

/** By the type of the node that shows them. */
export const SYNTAX_MARKS: ReadonlyMap<string, readonly SyntaxMark[]> = marksByType();

/** Words that the parser reads as keywords only in their dialects. */
export const KEYWORD_MARKS: ReadonlyMap<string, readonly [first: Release, last: Release]> = new Map(
  (
    [
      ['2011', '2011', 'tag lambda sendfn log_err'],
      ['2011', '0.1', 'block inline'],
      ['2011', '0.2', 'be bind cont native resource'],
      ['2011', '0.3', 'alt check claim iface import of ret unchecked'],
      ['2011', '0.5', 'assert export fail log move pure'],
      ['2011', '0.7', 'copy'],
      ['0.2', '0.2', 'crust'],
      ['0.2', '0.3', 'class'],
      ['0.2', '0.4', 'new'],
      ['0.2', '0.10', 'priv'],
      ['0.3', '0.3', 'again'],
      ['0.3', '0.6', 'drop'],
      ['0.4', '0.8', 'loop'],
      ['0.5', '0.12', 'once'],
      ['0.9', '0.12', 'proc'],
      ['0.9', ALPHA, 'box'],
      ['0.11', '0.12', 'virtual'],
    ] as const
  ).flatMap(([first, last, words]) => words.split(' ').map((word) => [word, [first, last]] as const)),
);
