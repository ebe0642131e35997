import { locationAfter, locationBefore, type Anchor, type Draft } from './draft.js';
import type { Finding, FindingKind } from './result.js';

/** A finding whose place is not final, since later passes move the text. */
export interface Remark {
  readonly kind: FindingKind;
  readonly rule: string;
  readonly message: string;
  readonly advice: string;
  readonly anchor: Anchor;
}

export function bugRemark(rule: string, reason: string, anchor: Anchor): Remark {
  const message = `the rule \`${rule}\` left this as it was, because ${reason}`;
  return { kind: 'bug', rule, message, advice: 'Rewrite it by hand, and please report this as a bug.', anchor };
}

/** Places each remark, and drops those that a later pass repeated. */
export function findingsOf(remarks: readonly Remark[], drafts: readonly Draft[]): Finding[] {
  const draftsById = new Map(drafts.map((draft) => [draft.id, draft]));
  const findings = new Map<string, Finding>();
  for (const { anchor, ...remark } of remarks) {
    const draft = draftsById.get(anchor.file);
    const key = `${remark.rule} ${remark.message}`;
    if (!draft || findings.has(key)) continue;
    const before = locationBefore(draft, anchor);
    const placedKey = remark.kind === 'note' ? key : `${key} ${draft.id}:${before.line}:${before.column}`;
    if (!findings.has(placedKey)) findings.set(placedKey, { ...remark, before, after: locationAfter(draft, anchor) });
  }
  return [...findings.values()].sort(
    ({ before: left }, { before: right }) =>
      Number(left.path > right.path) - Number(left.path < right.path) ||
      left.line - right.line ||
      left.column - right.column,
  );
}
