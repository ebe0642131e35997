import type { Crate } from '../crate/crate.js';
import { namesOf, type Names } from './names/index.js';

/** What a crate means in one pass: names and types, each computed on demand. */
export class Model {
  constructor(
    readonly crate: Crate,
    /** Whether library calls already mean what they mean today. */
    readonly isLibraryTranslated: boolean,
  ) {}

  get names(): Names {
    return namesOf(this.crate);
  }
}
