import { afterAll, expect, test } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { supportSource } from '../support-source.js';
import { moduleText } from './index.js';
import { select } from './selection.js';

const folder = mkdtempSync(join(tmpdir(), 'support-'));
const publicNames = supportSource().items.flatMap(({ name, header, needsCrate }) =>
  name && header.startsWith('pub ') && !needsCrate ? [name] : [],
);

afterAll(() => rmSync(folder, { recursive: true }));

function textWith(items: readonly string[], hasMethods: boolean): string {
  return moduleText(select({ items, isCalled: () => hasMethods }));
}

function rustc(source: string, ...flags: readonly string[]): string {
  writeFileSync(join(folder, 'main.rs'), source);
  return spawnSync('rustc', ['--edition=2015', '-Coverflow-checks=off', '--error-format=short', ...flags, 'main.rs'], {
    cwd: folder,
    encoding: 'utf8',
  }).stderr;
}

test('the whole module is safe, builds without warnings and passes its own tests', () => {
  copyFileSync(new URL('../../../fixtures/support/tests.rs', import.meta.url), join(folder, 'tests.rs'));
  const source = `#![forbid(unsafe_code)]\n#[allow(dead_code)]\nmod compat {\n${textWith(publicNames, true)}}\nmod tests;`;
  expect(rustc(source, '--test', '-o', 'tests')).toBe('');
  expect(spawnSync(join(folder, 'tests'), ['--test-threads=1'], { encoding: 'utf8' }).stdout).toContain(
    'test result: ok.',
  );
}, 60_000);

test('each item brings along all that it needs, and no import that it does not', () => {
  const modules = publicNames.map((name, index) => `pub mod only_${index} {\n${textWith([name], index % 2 === 0)}}`);
  expect(rustc(modules.join('\n'), '--crate-type=lib', '--emit=metadata', '-Adead-code')).toBe('');
}, 60_000);

test('methods that nothing calls are left out', () => {
  const text = moduleText(select({ items: ['DVec'], isCalled: (method) => method === 'last' }));
  expect(text.match(/fn \w+/g)).toEqual(['fn len', 'fn get_elt', 'fn last']);
});
