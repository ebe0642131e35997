import type { Catalogue } from '../src/rule-api/index.js';
import { step2012 } from './2012/index.js';
import { step2013 } from './2013/index.js';
import { step2014 } from './2014/index.js';
import { step2015 } from './2015/index.js';
import { libraryTables } from './library/tables.js';

export const catalogue: Catalogue = { steps: [step2012, step2013, step2014, step2015], library: libraryTables };
