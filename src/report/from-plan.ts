import type { Finding } from '../engine/result.js';
import { splitLines } from '../text/line-diff.js';
import { pathOf, type FileChange } from '../workspace/draft.js';
import type { FileError } from '../workspace/errors.js';
import { displayPath } from '../workspace/paths.js';
import type { Plan } from '../workspace/plan.js';
import { diffBase, textDiff } from './diff.js';
import type { Report, ReportedChange, ReportedFinding } from './report.js';

/** What became of a plan. */
export interface Outcome {
  /** Absent if nothing was to be written. */
  readonly written?: readonly FileChange[];
  readonly errors?: readonly FileError[];
  /** Where a file was written, if not in its own place. */
  readonly placeOf?: (path: string) => string;
  readonly withDiffs?: boolean;
}

export function reportOf(plan: Plan, { written, errors = [], placeOf, withDiffs }: Outcome): Report {
  const show = (path: string): string => displayPath(placeOf?.(path) ?? path);
  const writtenPaths = new Set(written?.map(pathOf));
  const base = withDiffs ? diffBase(plan.scope) : undefined;
  return {
    isWritten: written !== undefined,
    fileCount: plan.fileCount,
    crates: plan.crates.map(({ name, kind, root, release }) => ({ name, kind, root: show(root), release })),
    changes: (written ?? plan.draft.changes()).map((change) => ({
      ...reportedChange(change, show),
      ...(base !== undefined && { diff: textDiff(change, base) }),
    })),
    findings: plan.findings.map((finding) => {
      const placed = placedFinding(finding, writtenPaths.has(finding.after.path));
      return { ...placed, path: show(placed.path) };
    }),
    errors: [...plan.errors, ...errors].map(({ path, reason }) => ({ path: displayPath(path), message: reason })),
  };
}

export function placedFinding({ before, after, ...facts }: Finding, isWritten: boolean): ReportedFinding {
  const { path, line, column, sourceLine } = isWritten ? after : before;
  const { kind, rule, message, advice } = facts;
  return { kind, rule, message, advice, path, line, column, sourceLine };
}

export function reportedChange(change: FileChange, show: (path: string) => string): ReportedChange {
  const { before, after } = change;
  const facts = { path: show(pathOf(change)), line: 1, rewrites: Object.fromEntries(change.rewrites) };
  if (!before || !after) return { status: before ? 'removed' : 'created', ...facts };
  const newLines = splitLines(after.text);
  const line = Math.max(1, splitLines(before.text).findIndex((old, index) => old !== newLines[index]) + 1);
  if (before.path === after.path) return { status: 'modified', ...facts, line };
  return { status: 'renamed', ...facts, line, oldPath: show(before.path) };
}
