import type { LibraryTable } from '../../../src/rule-api/index.js';
import { during } from '../rows.js';

/** The levels that `log!` and `log_enabled!` take. */
export const logging: LibraryTable = {
  functions: ['ERROR', 'WARN', 'INFO', 'DEBUG'].flatMap((level, index) =>
    during('0.9-1.0-alpha', { [`log::${level} | logging::${level}: u32`]: `${index + 1}u32` }),
  ),
};
