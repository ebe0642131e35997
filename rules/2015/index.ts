import type { Step } from '../../src/rule-api/index.js';
import { modes } from './modes/modes.js';
import { bindingByReference } from './ownership/binding-by-reference.js';
import { implicitCopy } from './ownership/implicit-copy.js';
import { missingMut } from './ownership/missing-mut.js';
import { integerFallback } from './ownership/integer-fallback.js';
import { implicitTraits } from './derives/implicit-traits.js';
import { proc } from './proc.js';
import { closureTypes } from './closure-types.js';
import { closureKinds } from './closure-kinds.js';
import { closureBody } from './closure-body.js';
import { failMacro } from './fail-macro.js';
import { inclusiveRange } from './inclusive-range.js';
import { subslice } from './subslice.js';
import { mutableReferencePattern } from './mutable-reference-pattern.js';
import { chainedComparison } from './chained-comparison.js';
import { structInCondition } from './struct-in-condition.js';
import { arrayRepeat } from './array-repeat.js';
import { slicingSugar } from './slicing-sugar.js';
import { borrowingFor } from './borrowing-for.js';
import { callbackLoop } from './callback-loop.js';
import { closureCall } from './closure-call.js';

export const step2015: Step = {
  year: 2015,
  phases: [
    {
      name: 'syntax',
      rules: [
        proc,
        closureTypes,
        closureKinds,
        closureBody,
        failMacro,
        inclusiveRange,
        subslice,
        mutableReferencePattern,
        chainedComparison,
        structInCondition,
        arrayRepeat,
        slicingSugar,
        borrowingFor,
        callbackLoop,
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
        closureCall,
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
