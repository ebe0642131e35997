import type { Step } from '../../src/rule-api/index.js';

export const step2013: Step = {
  year: 2013,
  phases: [
    {
      name: 'syntax',
      rules: [
      ],
    },
  ],
};
