import type { Step } from '../../src/rule-api/index.js';
import { ownedModes } from '../2015/modes/modes.js';

export const step2013: Step = {
  year: 2013,
  phases: [
    {
      name: 'syntax',
      rules: [
        ownedModes,
      ],
    },
  ],
};
