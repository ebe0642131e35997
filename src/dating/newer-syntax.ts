import { MODERN } from '../syntax/release.js';
import { parse } from '../syntax/parser.js';
import { dialectOf } from '../syntax/dialect.js';
import type { SyntaxTree } from '../syntax/tree.js';
import { provesModern, type Evidence } from './evidence.js';

/** Words and signs of today's Rust that no old release had. The tree stops at the error, so the text is searched. */
const RECENT = /\b(?:dyn|async|await|usize|isize|derive|crate::|Self|pub\(|pub macro|const fn|unsafe extern)|#!\[feature|\.\.=|\)\?/;

/** Are its delimiters balanced and its literals closed? Every future Rust will need that much. */
function isWellFormed(text: string): boolean {
  return parse(`#[a(\n${text.replace(/^#!.*/, '')}\n)]`, dialectOf(MODERN)).errorOffset === undefined;
}

/** For a file that no dialect parses: is it likelier to be new Rust than broken old Rust? */
export function seemsNewerThanGrammar(tree: SyntaxTree, evidence: readonly Evidence[], isCrateModern: boolean): boolean {
  if (evidence.some((each) => each.provesAge) && !evidence.some(provesModern)) return false;
  return (isCrateModern || evidence.some(provesModern) || RECENT.test(tree.text) || !isPlainlyBroken(tree)) && isWellFormed(tree.text);
}

/** New syntax starts at a word or a sign. An error at `;` or a closing delimiter is something missing. */
function isPlainlyBroken({ text, errorOffset = 0 }: SyntaxTree): boolean {
  return /^\s*(?:[;,)\]}]|$)/.test(text.slice(errorOffset, errorOffset + 80)) || /\b(?:ret|alt|import|uint|int)\b|~/.test(text);
}
