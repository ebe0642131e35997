import type { Crate } from '../crate/crate.js';
import { namesOf, type Names } from './names/index.js';
import { Declarations } from './types/declarations.js';
import type { LibraryTable } from './types/library-table.js';
import { Types } from './types/types.js';

/** What a crate means in one pass: names and types, each computed on demand. */
export class Model {
  private inferred: Types | undefined;

  constructor(
    readonly crate: Crate,
    /** Whether library calls already mean what they mean today. */
    readonly isLibraryTranslated: boolean,
    readonly library: readonly LibraryTable[],
  ) {}

  get names(): Names {
    return namesOf(this.crate);
  }

  get types(): Types {
    this.inferred ??= new Types(new Declarations(this.crate, this.names, this.library, this.isLibraryTranslated));
    return this.inferred;
  }
}
