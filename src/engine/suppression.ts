import type { Node, Span } from '../syntax/node.js';
import type { SyntaxTree } from '../syntax/tree.js';

interface Exemption {
  readonly start: number;
  readonly end: number;
  /** Absent for all rules. */
  readonly rules?: readonly string[];
}

const DIRECTIVE = /^\/[/*]\s*upgrade-syntax:\s*ignore(-file)?(?![\w-])(?:\s*\[([^\]]*)\])?/;

/** The item or statement that starts after `offset`, with the attributes before it. */
function endOfNextConstruct(node: Node, offset: number): number {
  const index = node.children.findIndex((child) => child.end > offset);
  const next = node.children[index];
  if (!next) return offset;
  if (next.start < offset) return endOfNextConstruct(next, offset);
  return (node.children.slice(index).find((child) => !child.is('attribute_item')) ?? next).end;
}

function exemptionBy(comment: Node): Exemption[] {
  const directive = DIRECTIVE.exec(comment.text);
  if (!directive) return [];
  const { tree } = comment;
  const rules = directive[2]?.split(',').map((id) => id.trim());
  if (directive[1]) return [{ start: 0, end: tree.text.length, rules }];
  const lineStart = tree.lineStartAt(comment.start);
  const endsLineOfCode = lineStart + comment.indentation.length < comment.start;
  return [{ start: lineStart, end: endsLineOfCode ? comment.end : endOfNextConstruct(tree.root, comment.end), rules }];
}

const exemptionsByTree = new WeakMap<SyntaxTree, readonly Exemption[]>();

function exemptionsOf(tree: SyntaxTree): readonly Exemption[] {
  let exemptions = exemptionsByTree.get(tree);
  if (!exemptions) {
    exemptions = tree.text.includes('upgrade-syntax:') ? tree.comments.flatMap(exemptionBy) : [];
    exemptionsByTree.set(tree, exemptions);
  }
  return exemptions;
}

/** Does an `upgrade-syntax: ignore` comment keep this rule away from the place? */
export function isSuppressed(rule: string, { tree, start }: Span): boolean {
  return exemptionsOf(tree).some(
    (each) => each.start <= start && start < each.end && (each.rules?.includes(rule) ?? true),
  );
}

/** Does the file exempt itself from every rule? It need not even parse. */
export function isIgnoredFile(text: string): boolean {
  return /^[ \t]*\/[/*]\s*upgrade-syntax:\s*ignore-file(?![\w-]|\s*\[)/m.test(text);
}
