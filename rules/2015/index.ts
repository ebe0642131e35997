import type { Step } from '../../src/rule-api/index.js';
import { modes } from './modes/modes.js';
import { bindingByReference } from './ownership/binding-by-reference.js';
import { implicitCopy } from './ownership/implicit-copy.js';
import { missingMut } from './ownership/missing-mut.js';
import { integerFallback } from './ownership/integer-fallback.js';
import { implicitTraits } from './derives/implicit-traits.js';

export const step2015: Step = {
  year: 2015,
  phases: [
    {
      name: 'syntax',
      rules: [
      ],
    },
    {
      name: 'names',
      rules: [
        modes,
      ],
    },
    {
      name: 'library',
      translatesLibrary: true,
      rules: [
      ],
    },
    {
      name: 'declarations',
      rules: [
      ],
    },
    {
      name: 'uses',
      rules: [
      ],
    },
    {
      name: 'ownership',
      rules: [
        bindingByReference,
        implicitCopy,
        missingMut,
        integerFallback,
        implicitTraits,
      ],
    },
    {
      name: 'finish',
      isFinishing: true,
      rules: [
      ],
    },
  ],
};
