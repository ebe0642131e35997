import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Sandbox } from '../testing/sandbox.js';
import { Disk } from '../workspace/disk.js';
import { Draft } from '../workspace/draft.js';
import { Scope } from '../workspace/scope.js';
import { writeChanges } from '../workspace/write.js';
import { patchOf } from './diff.js';

/** Makes the same changes with `git apply` in one folder, and by writing in another. */
function expectPatchToMatchWriting(
  files: Record<string, string | Buffer>,
  edit: (draft: Draft, box: Sandbox) => void,
): void {
  const [patched, written] = [new Sandbox(files), new Sandbox(files)];
  const draft = new Draft(new Disk());
  edit(draft, written);
  const input = Buffer.concat(draft.changes().map((change) => patchOf(change, written.root)));
  expect(patched.run('git', ['apply', '--whitespace=nowarn'], { input })).toMatchObject({ status: 0, stderr: '' });
  writeChanges([draft.changes()], new Scope([written.root]));
  expect(patched.contents()).toEqual(written.contents());
}

test('git applies new, renamed and removed files, with any name and encoding', () => {
  const edited = {
    'crlf.rs': 'ret\r\nend\n',
    'no end.rs': 'ret',
    'ünï/"q".rs': '\ufeffret\n',
    'latin.rs': Buffer.from('// \xe9\nret\n', 'latin1'),
    'wide.rs': Buffer.from('\ufeffa\r\nret\r\n', 'utf16le'),
    'moved too.rc': 'ret\n',
  };
  expectPatchToMatchWriting({ ...edited, 'same.rc': 'a\n', 'gone.rs': 'a\n', 'empty.rs': '' }, (draft, box) => {
    for (const path of Object.keys(edited).map((name) => box.path(name))) {
      draft.write(path, draft.read(path)?.replace('ret', 'return') ?? '');
    }
    draft.rename(box.path('moved too.rc'), box.path('new place/lib.rs'));
    draft.rename(box.path('same.rc'), box.path('main.rs'));
    for (const name of ['gone.rs', 'empty.rs']) draft.remove(box.path(name));
    draft.write(box.path('new.rs'), 'a\n');
    draft.write(box.path('new empty.rs'), '');
  });
});

test('git applies the diff of any two texts', () => {
  const line = fc.tuple(fc.constantFrom('', '}', 'a', 'b', 'c'), fc.nat(9));
  const samples = fc.sample(fc.array(line, { maxLength: 300, size: 'max' }), { seed: 1, numRuns: 40 });
  const before = samples.map((lines) => lines.map(([text]) => text).join('\n'));
  expectPatchToMatchWriting(Object.fromEntries(before.map((text, index) => [`${index}.rs`, text])), (draft, box) => {
    samples.forEach((lines, index) => {
      const after = lines.flatMap(
        ([text, fate]) => [[], [text, 'new'], ['changed']][fate * (1 + (index % 4))] ?? [text],
      );
      draft.write(box.path(`${index}.rs`), after.join('\n'));
    });
  });
});
