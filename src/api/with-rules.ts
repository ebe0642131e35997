// All that needs the rules. They take longer to load than a modern file takes to check, so this is imported on demand.
export { allRules, checkRuleId, partsOfRule, ruleSections } from './rule-sections.js';
export { upgradeJob } from './upgrade-job.js';
