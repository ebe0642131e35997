import type { LibraryTable } from '../../../src/rule-api/index.js';

/** What types of any kind may have. */
export const commonTraits: LibraryTable = {
  types: [{ type: 'Ordering', path: '::std::cmp::Ordering', copy: 'always' }],
  functions: ['cmp::min | cmp::max(T, T) -> T', 'Less | Equal | Greater: Ordering', 'Default::default() -> T'],
  methods: {
    Ordering: ['reverse(self) -> Self', 'then(self, Self) -> Self', 'is_le | is_gt(self) -> bool'],
    Self: [
      'clone(&self) -> Self',
      'to_string(&self) -> String',
      'eq | ne | lt | le | gt | ge(&self, &Self) -> bool',
      'cmp(&self, &Self) -> Ordering',
      'partial_cmp(&self, &Self) -> Option<Ordering>',
      'from(_) -> Self',
      'default() -> Self',
    ],
  },
};
