import type { LibraryTable } from '../../src/rule-api/index.js';
import { crateTables } from './crates/index.js';
import { oldTables } from './old/index.js';
import { supportSignatures } from './support-module/signatures.js';
import { todaysTables } from './today/index.js';

export const libraryTables: readonly LibraryTable[] = [
  ...crateTables,
  ...oldTables,
  ...todaysTables,
  supportSignatures,
];
