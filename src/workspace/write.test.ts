import { chmodSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { Sandbox } from '../testing/sandbox.js';
import { Disk } from './disk.js';
import { Draft } from './draft.js';
import { settleInterruptedRun } from './journal.js';
import { Scope } from './scope.js';
import { writeChanges } from './write.js';

const FILES = { 'a.rc': 'root', 'b.rs': 'old', 'gone.rs': 'merged' };

function draftIn(box: Sandbox): Draft {
  const draft = new Draft(new Disk());
  draft.rename(box.path('a.rc'), box.path('lib.rs'));
  draft.write(box.path('b.rs'), 'new');
  draft.write(box.path('sub/new.rs'), 'made');
  draft.remove(box.path('gone.rs'));
  return draft;
}

function write(box: Sandbox, draft: Draft): string[] {
  return writeChanges([draft.changes()], new Scope([box.root])).errors.map(({ reason }) => reason);
}

test('changes, creates, renames and removes, and keeps the mode', () => {
  const box = new Sandbox(FILES);
  chmodSync(box.path('a.rc'), 0o775);
  expect(write(box, draftIn(box))).toEqual([]);
  expect(box.contents()).toEqual({ 'lib.rs': 'root', 'b.rs': 'new', 'sub/new.rs': 'made' });
  expect(statSync(box.path('lib.rs')).mode & 0o777).toBe(0o775);
});

const obstacles: Record<string, (box: Sandbox) => void> = {
  'was edited': (box) => box.write('b.rs', 'edited'),
  appeared: (box) => box.write('lib.rs', 'mine'),
  'read-only': (box) => chmodSync(box.path('b.rs'), 0o444),
  'outside the paths': (box) => {
    box.write('../elsewhere/file', '');
    symlinkSync(box.path('../elsewhere'), box.path('sub'), 'dir');
  },
};

test.each(Object.entries(obstacles))('writes none of a group if a file is in the way: %s', (reason, obstruct) => {
  const box = new Sandbox(FILES);
  const draft = draftIn(box);
  obstruct(box);
  const before = box.contents();
  expect(write(box, draft)).toEqual([expect.stringContaining(reason)]);
  expect(box.contents()).toEqual(before);
});

test('goes on to the other groups', () => {
  const box = new Sandbox({ 'a.rs': 'old', 'b.rs': 'old' });
  const draft = new Draft(new Disk());
  for (const name of ['a.rs', 'b.rs']) draft.write(box.path(name), 'new');
  chmodSync(box.path('a.rs'), 0o444);
  writeChanges(
    draft.changes().map((change) => [change]),
    new Scope([box.root]),
  );
  expect(box.contents()).toEqual({ 'a.rs': 'old', 'b.rs': 'new' });
});

test('does not follow a journal out of the paths given', () => {
  const box = new Sandbox({ '.upgrade-syntax-journal': '[{"path":"../mine.rs","isRemoval":true}]', '../mine.rs': '' });
  expect(() => settleInterruptedRun(new Scope([box.root]))).toThrow('outside these paths');
});
