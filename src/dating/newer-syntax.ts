import { dialectOf } from '../syntax/dialect.js';
import { parse } from '../syntax/parser.js';
import { MODERN } from '../syntax/release.js';
import type { SyntaxTree } from '../syntax/tree.js';
import { provesModern, type Evidence } from './evidence.js';

// The tree stops at the error, so these look at the text.
const SINCE_1_0 = /\b(?:dyn \w|async |\.await\b|[iu]size\b|derive\(|crate::|pub ?\(|const fn|unsafe extern)|\.\.=|\)\?/;
const BEFORE_1_0 = /\b(?:ret|alt|import|iface|uint|int|deriving)\b|\bfail!|~(?!const)/;

/** Are its delimiters balanced and its literals closed? Every future Rust will need that much. */
function isWellFormed(text: string): boolean {
  return parse(`#[a(\n${text.replace(/^#!(?!\[).*/, '')}\n)]`, dialectOf(MODERN)).errorOffset === undefined;
}

/** New syntax starts at a word or a sign. An error at `;` or a closing delimiter is something missing. */
function lacksSomething({ text, errorOffset = 0 }: SyntaxTree): boolean {
  return /^(?:[;,)\]}]|let\b|$)/.test(text.slice(errorOffset, errorOffset + 4));
}

/** For a file that no dialect parses: is it likelier to be new Rust than broken old Rust? */
export function seemsNewerThanGrammar(
  tree: SyntaxTree,
  evidence: readonly Evidence[],
  isCrateModern: boolean,
): boolean {
  const isOld = evidence.some((each) => each.provesAge);
  const isRecent = evidence.some(provesModern) || (!isOld && (isCrateModern || SINCE_1_0.test(tree.text)));
  const isUnexplained = !isOld && !lacksSomething(tree) && !BEFORE_1_0.test(tree.text);
  return (isRecent || isUnexplained) && isWellFormed(tree.text);
}
