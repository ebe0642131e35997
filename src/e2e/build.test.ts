import { cpSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'smol-toml';
import { Sandbox } from '../testing/sandbox.js';

function project(name: string): Sandbox {
  const box = new Sandbox();
  cpSync(`fixtures/projects/${name}`, box.root, { recursive: true });
  return box;
}

/** One lasting build folder for the tool and for `cargo test`, so that dependencies are compiled once. */
const CACHED = {
  env: { ...process.env, CARGO_TARGET_DIR: resolve('node_modules/.cache/cargo'), CARGO_PROFILE_DEV_DEBUG: '0' },
};

function passedTests(box: Sandbox): number {
  const { status, stdout, stderr } = box.run('cargo', ['test', '--quiet', '--tests'], CACHED);
  if (status !== 0) throw new Error(stdout + stderr);
  return [...stdout.matchAll(/(\d+) passed/g)].reduce((sum, [, count]) => sum + Number(count), 0);
}

describe('a project', () => {
  test('of 2012 passes its tests in edition 2024', () => {
    const box = project('2012-inventory');
    expect(box.upgrade(['--to', '2024', '.'], CACHED)).toMatchObject({ status: 0 });
    expect(parse(box.read('Cargo.toml'))).toMatchObject({
      package: { name: 'inventory', version: '0.2.0', edition: '2024' },
      bin: [{ name: 'report', path: 'tools/report.rs' }],
    });
    expect(passedTests(box)).toBe(2);
    expect(box.run('cargo', ['run', '--quiet'], CACHED).stdout).toBe('7 in stock\n');
  });

  test.each([
    ['2013-crates', 4],
    ['2014-crates', 5],
  ])('%s passes its tests with the crates that left the distribution', (name, count) => {
    const box = project(name);
    expect(box.upgrade(['--build', '.'], CACHED)).toMatchObject({ status: 0 });
    expect(passedTests(box)).toBe(count);
  });

  test('has a target for each root that was built, and none for a leftover file', () => {
    const box = new Sandbox({
      Makefile: 'all:\n\trustc shapes.rs\n\trustc --lib colours.rs\n',
      'shapes.rs': '#[crate_type = "lib"];\npub fn sides() -> uint { 3 }\n',
      'colours.rs': 'pub fn count() -> uint { 7 }\n',
      'sketch.rs': 'fn unfinished() -> uint { todo() }\n',
      'shapes_test.rs': 'extern mod shapes;\n#[test]\nfn three() { assert!(shapes::sides() == 3); }\n',
      'examples/draw.rs': 'extern mod shapes;\nfn main() { shapes::sides(); }\n',
    });
    expect(box.upgrade(['--build', '.'], CACHED)).toMatchObject({ status: 0 });
    expect(parse(box.read('Cargo.toml'))).toMatchObject({
      lib: { path: 'shapes.rs' },
      test: [{ path: 'shapes_test.rs' }],
      example: [{ path: 'examples/draw.rs' }],
      workspace: { members: ['crates/colours'] },
    });
    expect(box.read('sketch.rs')).toContain('usize');
  });

  test('that is modern and builds is not touched', () => {
    const files = {
      'Cargo.toml': '[package]\nname = "new"\nversion = "1.0.0"\n',
      'src/lib.rs': 'pub fn ret(v: &[u8]) -> u8 { v[0] }\n',
    };
    const box = new Sandbox(files);
    expect(box.upgrade(['--from', '2012', '--build', '.']).status).toBe(0);
    expect(box.contents()).toEqual(files);
  });

  test('with a manifest that is not TOML is refused by name', () => {
    const { status, stderr } = new Sandbox({ 'Cargo.toml': '[package\n', 'src/lib.rs': '' }).upgrade(['--build', '.']);
    expect(stderr).toContain('Cargo.toml: line 1');
    expect(status).toBe(2);
  });
});

describe('a folder of programs', () => {
  const programs = {
    'good/main.rs': 'fn main() { ret; }\n',
    'bad/main.rs':
      '// «é»\nfn one() -> u8 { ret "1"; }\nfn main() { std::fs::write("ran", "").unwrap(); absent(); lost(); }\n',
  };

  test('keeps the upgrade that succeeded, and shows the other errors in place, by cause', () => {
    const box = new Sandbox(programs);
    const { status, stdout } = box.upgrade(['--build', '--format', 'json', '.']);
    const { findings } = JSON.parse(stdout) as { findings: { rule: string; path: string; line: number }[] };
    expect(findings.map(({ rule, path, line }) => `${rule} ${path}:${line}`)).toEqual([
      'rustc:E0425 bad/main.rs:3',
      'rustc:E0425 bad/main.rs:3',
      'rustc:E0308 bad/main.rs:2',
    ]);
    expect(status).toBe(1);
    expect(Object.keys(box.contents()).sort()).toEqual(['Cargo.toml', 'bad/main.rs', 'good/main.rs']);
    expect(box.read('good/main.rs')).toContain('{ return; }');
  });

  test('takes one that passes for modern, but does not compile, for code of the year given', () => {
    const old = 'fn main() { let a = 1u8; assert!(ptr::addr_of(&a) == ptr::addr_of(&a)); }\n';
    const modern = 'fn main() { let a: &dyn Send = &sys::size_of::<u8>(); }\n';
    const box = new Sandbox({ 'old.rs': old, 'modern.rs': modern });
    expect(box.upgrade(['--from', '2013', '--build', 'old.rs']).status).toBe(0);
    expect(box.read('old.rs')).not.toContain('addr_of');
    expect(box.upgrade(['--from', '2013', '--build', 'modern.rs']).status).toBe(1);
    expect(box.read('modern.rs')).toBe(modern);
  });

  test('with --dry-run gives a diff, and leaves nothing here or in the temporary folder', () => {
    const [box, temporary] = [new Sandbox(programs), new Sandbox()];
    const before = box.contents();
    const { stdout } = box.upgrade(['--build', '--dry-run', '.'], { env: { ...process.env, TMPDIR: temporary.root } });
    expect(stdout).toContain('+++ b/Cargo.toml');
    expect(box.contents()).toEqual(before);
    expect(temporary.contents()).toEqual({});
  });

  test('is left alone when there is no toolchain', () => {
    const box = new Sandbox(programs);
    const before = box.contents();
    const { status, stderr } = box.upgrade(['--build', '.'], { env: { PATH: box.root } });
    expect(stderr).toContain('https://rustup.rs');
    expect(status).toBe(2);
    expect(box.contents()).toEqual(before);
  });
});
