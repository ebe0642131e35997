import rust from 'tree-sitter-rust/grammar.js';

// The scanner gives these as plain identifiers. Without them the parse table is far smaller.
const isPrimitiveName = (rule) => rule.type === 'ALIAS' && rule.content.members?.[0].value === 'u8';
const isWeakKeyword = (rule) => rule.name === '_reserved_identifier' || rule.content?.name === '_reserved_identifier';
const isDropped = (rule) => isPrimitiveName(rule) || isWeakKeyword(rule) || ['metavariable', 'gen_block'].includes(rule.name);

function pruned(rule) {
  if (rule.members) return { ...rule, members: rule.members.filter((member) => !isDropped(member)).map(pruned) };
  return rule.content ? { ...rule, content: pruned(rule.content) } : rule;
}

const isScanned = (name) => name === 'block_comment' || name === 'comment';
const rules = Object.entries(rust.grammar.rules).flatMap(([name, rule]) => (isScanned(name) ? [] : [[name, pruned(rule)]]));

/** tree-sitter-rust, which this grammar extends. */
export const base = { grammar: { ...rust.grammar, rules: Object.fromEntries(rules) } };
