import type { Step } from '../../src/rule-api/index.js';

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
