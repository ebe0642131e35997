import type { LibraryTable } from '../../src/rule-api/index.js';
import { todaysTables } from './today/index.js';

export const libraryTables: readonly LibraryTable[] = [...todaysTables];
