import type { Step } from '../../src/rule-api/index.js';

export const step2012: Step = {
  year: 2012,
  phases: [
    {
      name: 'syntax',
      rules: [
      ],
    },
  ],
};
