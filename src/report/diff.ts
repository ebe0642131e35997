import { bytesAfter, pathOf, type FileChange } from '../workspace/draft.js';
import { absolutePath, isInside, realPath, relativePath, repositoryOf } from '../workspace/paths.js';
import type { Scope } from '../workspace/scope.js';
import { hunksOf } from './hunks.js';
import { printable, type Colors } from './terminal.js';

/** The folder that a diff's paths start from, and so the one where `git apply` takes it. */
export function diffBase(scope: Scope): string {
  const here = realPath(absolutePath('.'));
  const folder = isInside(here, scope.base) ? here : scope.base;
  return repositoryOf(folder) ?? folder;
}

/** A patch on the file's very bytes, whatever its encoding and line ends. */
export function patchOf(change: FileChange, base: string): Buffer {
  const hunks = hunksOf(change.before?.bytes.toString('latin1') ?? '', bytesAfter(change).toString('latin1'));
  return Buffer.concat([Buffer.from(headerOf(change, base, hunks !== '')), Buffer.from(hunks, 'latin1')]);
}

/** The same diff for reading: on the decoded text. */
export function textDiff(change: FileChange, base: string): string {
  const hunks = hunksOf(change.before?.text ?? '', change.after?.text ?? '');
  return headerOf(change, base, hunks !== '') + hunks;
}

export function terminalDiff(change: FileChange, base: string, colors: Colors): string {
  const styles: Record<string, (line: string) => string> = { '+': colors.green, '-': colors.red, '@': colors.cyan };
  let isHeader = true;
  return textDiff(change, base).replace(/[^\n]+/g, (line) => {
    isHeader &&= !line.startsWith('@@');
    const style = isHeader ? colors.bold : styles[line.charAt(0)];
    return style ? style(printable(line)) : printable(line);
  });
}

function headerOf(change: FileChange, base: string, hasHunks: boolean): string {
  const { before, after } = change;
  const newPath = relativePath(base, pathOf(change));
  const oldPath = before ? relativePath(base, before.path) : newPath;
  const lines = [`diff --git ${quoted(`a/${oldPath}`)} ${quoted(`b/${newPath}`)}`];
  if (!before) lines.push('new file mode 100644');
  else if (!after) lines.push(`deleted file mode ${before.mode & 0o100 ? '100755' : '100644'}`);
  else if (oldPath !== newPath) lines.push(`rename from ${quoted(oldPath)}`, `rename to ${quoted(newPath)}`);
  if (hasHunks) {
    // A tab marks the end of a name that holds spaces.
    const label = (path: string): string => quoted(path) + (path.includes(' ') ? '\t' : '');
    lines.push(
      `--- ${before ? label(`a/${oldPath}`) : '/dev/null'}`,
      `+++ ${after ? label(`b/${newPath}`) : '/dev/null'}`,
    );
  }
  return `${lines.join('\n')}\n`;
}

/** As Git quotes a path. */
function quoted(path: string): string {
  const octal = (character: string): string =>
    Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const escaped = path.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, octal);
  return escaped === path ? path : `"${escaped}"`;
}
