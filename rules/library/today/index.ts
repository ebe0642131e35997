import type { LibraryTable } from '../../../src/rule-api/index.js';

/** The signatures of today's standard library, as far as inference needs them. */
export const todaysTables: readonly LibraryTable[] = [];
