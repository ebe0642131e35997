import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import { Sandbox } from '../testing/sandbox.js';

const FOLDER = 'fixtures/programs';
const names = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.rs'))
  .map((file) => file.slice(0, -'.rs'.length));
const box = new Sandbox(
  Object.fromEntries(names.map((name) => [`${name}/main.rs`, readFileSync(`${FOLDER}/${name}.rs`)])),
);

// A program's name starts with its `--from` year.
beforeAll(() => {
  for (const year of new Set(names.map((name) => name.slice(0, 4)))) {
    expect(box.upgrade(['--from', year, ...names.filter((name) => name.startsWith(year))]).status).toBe(0);
  }
});

test.each(names)('%s builds and prints what it did', (name) => {
  const flags = ['--edition=2015', '--cap-lints=allow', '-Coverflow-checks=off'];
  expect(box.run('rustc', [...flags, '--out-dir', name, `${name}/main.rs`]).stderr).toBe('');
  expect(box.run(box.path(`${name}/main`), [])).toMatchObject({
    status: 0,
    stdout: readFileSync(`${FOLDER}/${name}.out`, 'utf8'),
  });
});

test('a second run changes nothing, whatever --from says', () => {
  expect(box.upgrade(['--from', '2011', '--check', '.']).status).toBe(0);
});
