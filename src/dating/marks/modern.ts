import { has, reads, within, type Row } from './row.js';

export const SINCE_1_0: readonly Row[] = [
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
