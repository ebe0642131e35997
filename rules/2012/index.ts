import type { Step } from '../../src/rule-api/index.js';
import { mutableModeInTypes } from '../2015/modes/modes.js';

export const step2012: Step = {
  year: 2012,
  phases: [
    {
      name: 'syntax',
      rules: [
        mutableModeInTypes,
      ],
    },
  ],
};
