import { writeFileSync } from 'node:fs';
import { ruleSections } from '../api/rule-sections.js';
import { formatRuleReference } from '../report/rule-reference.js';
import { projectPath } from './project.js';

/** `npm run docs` */
export function main(): number {
  writeFileSync(projectPath('docs/rules.md'), formatRuleReference(ruleSections()));
  return 0;
}
