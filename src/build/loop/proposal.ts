import type { Code } from '../../rule-api/code.js';
import type { CompilerError, ListShape, Repair, RepairContext, RepairEdit } from '../../rule-api/repair.js';
import type { Span } from '../../syntax/node.js';
import { enclosingItem } from './items.js';
import { isLint } from './phases.js';

export interface Change {
  readonly kind: 'replace' | 'before' | 'after';
  readonly target: Span;
  readonly code: Code;
}

export interface ListAddition {
  readonly target: Span;
  readonly shape: ListShape;
  readonly item: string;
}

/** What one fix would do about one error. */
export class Proposal implements RepairEdit {
  readonly changes: Change[] = [];
  readonly additions: ListAddition[] = [];

  constructor(
    readonly repair: Repair,
    readonly error: CompilerError,
    /** The same for this fix of this error in every round, wherever the error has moved. */
    readonly key: string,
  ) {}

  get targets(): Span[] {
    return [...this.changes, ...this.additions].map(({ target }) => target);
  }

  replace(target: Span, code: Code): void {
    this.changes.push({ kind: 'replace', target, code });
  }

  remove(target: Span): void {
    this.replace(target, '');
  }

  before(target: Span, code: Code): void {
    this.changes.push({ kind: 'before', target, code });
  }

  after(target: Span, code: Code): void {
    this.changes.push({ kind: 'after', target, code });
  }

  addToList(target: Span, shape: ListShape, item: string): void {
    this.additions.push({ target, shape, item });
  }
}

/** Chooses a fix for each error, and remembers those that did not help. */
export class Proposer {
  private readonly refused = new Set<string>();

  constructor(private readonly repairs: readonly Repair[]) {}

  propose(error: CompilerError, context: RepairContext): Proposal | undefined {
    const { code, message, primary } = error;
    const site = [context.file.path, enclosingItem(primary)?.child('name')?.text, primary.node.text, primary.label];
    for (const repair of this.repairs.filter(
      ({ codes }) => codes.includes(code) || (isLint(code) && codes.includes('lint')),
    )) {
      for (const [index, fix] of repair.fixes.entries()) {
        const proposal = new Proposal(repair, error, JSON.stringify([repair.id, index, message, ...site]));
        if (this.refused.has(proposal.key)) continue;
        try {
          fix(error, proposal, context);
        } catch (fault) {
          // Broken code has shapes that no fix foresaw. The error is then reported, like any that has no fix.
          if (process.env['UPGRADE_SYNTAX_DEBUG']) throw fault;
          continue;
        }
        if (proposal.targets.length > 0) return proposal;
      }
    }
    return undefined;
  }

  refuse({ key }: Proposal): void {
    this.refused.add(key);
  }
}
