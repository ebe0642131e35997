import type { Step } from '../../src/rule-api/index.js';
import { doCall } from './do.js';
import { fnClosureType } from './fn-closure-type.js';
import { closureBounds } from './closure-bounds.js';
import { pointerPattern } from './pointer-pattern.js';
import { borrowLifetime } from './borrow-lifetime.js';

export const step2014: Step = {
  year: 2014,
  phases: [
    {
      name: 'syntax',
      rules: [
        doCall,
        fnClosureType,
        closureBounds,
        pointerPattern,
        borrowLifetime,
      ],
    },
  ],
};
