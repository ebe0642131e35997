import { beforeAll, describe, expect, test } from '@jest/globals';
import type { Crate, SourceFile } from '../../crate/crate.js';
import { dialectOf } from '../../syntax/dialect.js';
import type { Node } from '../../syntax/node.js';
import { loadParser, parse } from '../../syntax/parser.js';
import type { Release } from '../../syntax/release.js';
import { namesOf, wholePath, type Names, type Resolution } from './index.js';

beforeAll(loadParser);

/** Files by module path. The root is `''`. */
function crateOf(release: Release, texts: Record<string, string>, externs = new Map<string, Crate>()): Crate {
  const files = Object.entries(texts).map(([module, text]): SourceFile => {
    const tree = parse(text, dialectOf(release));
    expect(tree.errorOffset).toBeUndefined();
    return { path: `${module}.rs`, module: module.split('::').filter(Boolean), writable: true, tree, release };
  });
  const all = [...files, ...[...externs.values()].flatMap((crate) => crate.files)];
  const fileOf: Crate['fileOf'] = (tree) => all.find((file) => file.tree === tree) as SourceFile;
  return { root: files[0] as SourceFile, files, externs, isFragment: false, fileOf, isPathFree: () => true };
}

/** The name that follows the comment `/*here*\/`. */
function marked(crate: Crate): Node {
  const { tree } = crate.files.find((file) => file.tree.text.includes('/*here*/')) as SourceFile;
  const offset = tree.text.indexOf('/*here*/');
  return tree.root
    .descendants('identifier', 'type_identifier', 'primitive_type')
    .find(({ start }) => start > offset) as Node;
}

function described(found: Resolution): string {
  switch (found.kind) {
    case 'item':
      return `${found.item.kind} ${[...found.item.module.path, found.item.name, ...found.rest].join('::')}`;
    case 'library':
      return `library ${[found.path, ...found.candidates].join(' or ')}`;
    case 'local':
      return `local in ${found.binding.parent?.text}`;
    default:
      return found.kind;
  }
}

function meaningIn(crate: Crate): string {
  return described(namesOf(crate).resolve(wholePath(marked(crate))));
}

function withMark(release: Release, text: string): { names: Names; node: Node } {
  const crate = crateOf(release, { '': text });
  return { names: namesOf(crate), node: marked(crate) };
}

describe('resolving a path', () => {
  test.each<[string, Release, string, string]>([
    ['an early module sees its parent', '0.3', 'fn f() {} mod m { fn g() { /*here*/f() } }', 'function f'],
    ['a later one does not', '0.9', 'fn f() {} mod m { fn g() { /*here*/f() } }', 'library f'],
    [
      'an early import is relative',
      '0.3',
      'mod a { import b::f; mod b { fn f() {} } fn g() { /*here*/f() } } mod b { fn f() {} }',
      'function a::b::f',
    ],
    [
      'a later one starts at the root',
      '0.8',
      'mod a { use b::f; mod b { fn f() {} } fn g() { /*here*/f() } } mod b { fn f() {} }',
      'function b::f',
    ],
    [
      'a glob skips what is not exported',
      '0.3',
      'import m::*; mod m { export g; fn f() {} fn g() {} } fn h() { /*here*/f() }',
      'library f',
    ],
    [
      'globs may form a cycle',
      '0.9',
      'mod a { pub use b::*; fn g() { /*here*/f() } } mod b { pub use a::*; }',
      'library f',
    ],
    ['an old variant is in its module', '0.9', 'mod m { pub enum E { V } } fn f() { /*here*/m::V; }', 'variant m::V'],
    ['a modern one is not', '1.0', 'enum E { V } fn f() { /*here*/V; }', 'library V'],
    ['a type keeps the rest of the path', '0.9', 'struct P; fn f() { /*here*/P::new(); }', 'struct P::new'],
    [
      'an early type does not hide a core module',
      '0.3',
      'type vec = int; fn f() { /*here*/vec::len(v); }',
      'library vec::len',
    ],
    [
      'library imports are followed',
      '0.8',
      'use j = extra::json; fn f() { /*here*/j::from_str(s); }',
      'library json::from_str',
    ],
    [
      'a module and its namesake stay apart',
      '0.3',
      'import std::list; import list::list; fn f() { /*here*/list::len(l); }',
      'library list::len',
    ],
    [
      'a library glob gives candidates',
      '0.5',
      'use io::*; fn f() { /*here*/println(s); }',
      'library println or io::println',
    ],
    ['importing `str` leaves the type', '0.9', 'use std::str; fn f(s: &/*here*/str) {}', 'primitive'],
    ["a method sees its impl's parameters", '0.9', 'struct T; impl<T> S<T> { fn f(t: /*here*/T) {} }', 'typeParameter'],
    ['a `let` is not visible in its own value', '0.9', 'fn f(x: int) { let x = /*here*/x; }', 'local in x: int'],
    ['an inner function sees no variables', '0.9', 'fn x() {} fn f(x: int) { fn g() { /*here*/x; } }', 'function x'],
    ['a raw identifier is the same name', '1.0', 'fn r#area() {} fn f() { /*here*/area() }', 'function area'],
  ])('%s', (_, release, text, expected) => {
    expect(meaningIn(crateOf(release, { '': text }))).toBe(expected);
  });

  test('modules span files, and crates link each other', () => {
    const shapes = crateOf('1.0', { '': 'pub mod solid;', solid: 'pub fn cube() {}' });
    const files = { '': 'extern mod shapes; mod draw;', draw: 'use shapes::solid; fn f() { /*here*/solid::cube() }' };
    expect(meaningIn(crateOf('0.8', files, new Map([['shapes', shapes]])))).toBe('function solid::cube');
  });
});

test.each<[Release, string, boolean]>([
  ['0.3', 'enum e { red } fn f() { alt c { /*here*/red { } } }', false],
  ['0.3', 'fn f() { alt c { /*here*/none { } } }', false],
  ['0.3', 'import task::*; fn f() { alt c { /*here*/failure { } } }', false],
  ['0.3', 'import result::*; fn f() { alt c { err(/*here*/failure) { } } }', true],
  ['0.3', 'const n: int = 1; fn f() { alt c { /*here*/n { } } }', true],
  ['0.8', 'static n: int = 1; fn f() { match c { /*here*/n => () } }', false],
  ['0.8', 'enum e { red } mod m { fn f() { match c { /*here*/red => () } } }', false],
  ['0.11', 'enum e { red } mod m { fn f() { match c { /*here*/red => () } } }', true],
])('in %s, `%s` binds: %s', (release, text, binds) => {
  const { names, node } = withMark(release, text);
  expect(names.isBinding(node)).toBe(binds);
});

test('the uses of a binding end where it is shadowed', () => {
  const { names, node } = withMark('0.9', 'fn f() { let /*here*/x = 1; g(x); let x = x + 1; h(x); }');
  expect(names.usesOf(node).map((use) => use.parent?.text)).toEqual(['(x)', 'x + 1']);
});

test('a closure captures only what is bound outside it', () => {
  const { names, node } = withMark(
    '0.9',
    'fn f(a: int, b: int, c: int) { g(|/*here*/c| { let d = b; a + b + c + d }) }',
  );
  const captures = names.capturesOf(node.enclosing('closure_expression') as Node);
  expect(captures.map(({ text }) => text)).toEqual(['b', 'a']);
});

test('a fresh name avoids those in use', () => {
  const { names, node } = withMark('0.9', 'static n2: int = 0; fn f(/*here*/n: int) {}');
  expect(names.freshName('n', node.enclosing('function_item') as Node, ['n3'])).toBe('n4');
});

test('an item is spelled as briefly as its place allows', () => {
  const text = 'mod a { pub struct P; } mod b { pub struct Q; } mod c { use a; struct R; fn /*here*/f() {} }';
  const { names, node } = withMark('0.9', text);
  const structs = names.items.filter(({ kind }) => kind === 'struct');
  expect(structs.map((item) => names.spell(item, node))).toEqual(['a::P', '::b::Q', 'R']);
});
