import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { Sandbox } from '../testing/sandbox.js';

const box = new Sandbox({ 'package.json': '{ "type": "module" }', 'old.rs': 'pub fn one() -> u8 { ret 1; }\n' });
const installed = box.path('node_modules/upgrade-syntax');

// The package as npm would lay it out: its declared files alone.
beforeAll(() => {
  const tsc = resolve('node_modules/typescript/bin/tsc');
  expect(box.run(process.execPath, [tsc, '--project', resolve('tsconfig.types.json')]).stdout).toBe('');
  const { files } = JSON.parse(readFileSync('package.json', 'utf8')) as { files: string[] };
  for (const entry of ['package.json', ...files]) cpSync(entry, `${installed}/${entry}`, { recursive: true });
});

test('the installed command runs', () => {
  const { status, stdout } = box.run(process.execPath, [`${installed}/bin/upgrade-syntax.js`, '--dry-run', 'old.rs']);
  expect({ status, stdout }).toEqual({
    status: 0,
    stdout: expect.stringContaining('+pub fn one() -> u8 { return 1; }'),
  });
});

test('the API type-checks with no other package, and prints nothing of its own', () => {
  box.write(
    'use.ts',
    `
    import { upgradePaths, upgradeSource, type Report } from 'upgrade-syntax';
    const report: Report = await upgradePaths(['old.rs'], { from: 2012, dryRun: true });
    const { text } = await upgradeSource('pub fn two() -> u8 { ret 2; }', { from: '0.3' });
    // @ts-expect-error: there is no such step.
    const error = await upgradeSource('', { to: 1999 }).catch(() => 'rejected');
    console.log(report.changes[0].rewrites.ret, text, error);`,
  );
  const tsc = [resolve('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', '--skipDefaultLibCheck'];
  expect(box.run(process.execPath, [...tsc, 'use.ts']).stdout).toBe('');
  expect(box.run(process.execPath, ['use.js'])).toMatchObject({
    stdout: '1 pub fn two() -> u8 { return 2; } rejected\n',
    stderr: '',
  });
});
