import type { Step } from '../../src/rule-api/index.js';

export const step2014: Step = {
  year: 2014,
  phases: [
    {
      name: 'syntax',
      rules: [
      ],
    },
  ],
};
