import { beforeAll, expect, test } from '@jest/globals';
import { catalogue } from '../../rules/index.js';
import { loadParser } from '../syntax/parser.js';
import { expectedFindingLines, expectedText, findingLines, ruleFixtures, upgradeFixture } from './rule-fixture.js';

const fixtures = ruleFixtures('fixtures/rules');
const ruleIds = new Set(
  catalogue.steps.flatMap((step) => step.phases.flatMap((phase) => phase.rules.map(({ id }) => id))),
);
// It moves files, so its cases are in crate-layout.test.ts.
ruleIds.delete('crate-file');

beforeAll(loadParser);

test.each(fixtures)('$rule: $name', (fixture) => {
  const { text, findings } = upgradeFixture(fixture);
  expect(text).toBe(expectedText(fixture));
  expect(findings.filter(({ kind }) => kind === 'bug' || kind === 'syntax')).toEqual([]);
  expect(findingLines(findings, fixture)).toEqual(expectedFindingLines(fixture));
});

test('every rule has a fixture that it acts on and a near miss that it leaves', () => {
  const has = (id, isNearMiss) => fixtures.some((fixture) => fixture.rule === id && fixture.isNearMiss === isNearMiss);
  const reports = (id) => fixtures.some((fixture) => fixture.rule === id && expectedFindingLines(fixture).length > 0);
  expect([...ruleIds].filter((id) => !has(id, false) && !reports(id))).toEqual([]);
  expect([...ruleIds].filter((id) => !has(id, true))).toEqual([]);
});
