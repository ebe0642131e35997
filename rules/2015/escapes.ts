import { defineRule, type Edit, type Node } from '../../src/rule-api/index.js';

const ESCAPE = /\\(?:u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|x([89a-fA-F][0-9a-fA-F])|[^])/g;

const BARE_CHARACTERS = new Map([
  ["'''", "'\\''"],
  ["'\n'", "'\\n'"],
  ["'\t'", "'\\t'"],
  ["'\r'", "'\\r'"],
]);

function braceEscapes(literal: Node, edit: Edit): void {
  const { text, tree } = literal;
  if (!text.includes('\\') || /^[bc]/.test(text)) return;
  for (const { 0: whole, 1: short, 2: long, 3: byte, index } of text.matchAll(ESCAPE)) {
    const digits = (short ?? long ?? byte)?.replace(/^0+(?=.)/, '');
    const start = literal.start + index;
    if (digits) edit.replace({ tree, start, end: start + whole.length }, `\\u{${digits}}`);
  }
}

function isSurrogate(end: Node | undefined): boolean {
  return end?.is('char_literal') === true && /^'\\u\{d[89a-f][\da-f]{2}\}'$/i.test(end.text);
}

/** No `char` is a surrogate any more, so a pattern has nothing to match among them. */
function leaveOutSurrogates(range: Node, edit: Edit): void {
  const [low, high] = [range.child('left'), range.child('right')];
  const other = range.parent?.is('or_pattern') ? range.parent.namedChildren.find((it) => it !== range) : undefined;
  if (!low || !high) return;
  if (!isSurrogate(low) || !isSurrogate(high)) {
    if (isSurrogate(low)) edit.replace(low, "'\\u{e000}'");
    if (isSurrogate(high)) edit.replace(high, "'\\u{d7ff}'");
  } else if (other) {
    const isFirst = range.start < other.start;
    edit.remove({ tree: range.tree, start: isFirst ? range.start : other.end, end: isFirst ? other.start : range.end });
  } else if (range.parent?.is('match_pattern') && !range.parent.child('condition')) {
    edit.replace(
      range,
      `surrogate if (0x${low.text.slice(4, -2)}..=0x${high.text.slice(4, -2)}).contains(&(surrogate as u32))`,
    );
  }
}

export const escapes = defineRule({
  id: 'escapes',
  retiredIn: '1.0',
  summary: 'Every escape of a character above ASCII became `\\u{..}`.',
  example: { before: 'let text = "caf\\xe9 \\u20ac";', after: 'let text = "caf\\u{e9} \\u{20ac}";' },
  visit: {
    string_literal: braceEscapes,
    range_pattern: leaveOutSurrogates,
    char_literal(node, edit) {
      const escaped = BARE_CHARACTERS.get(node.text);
      if (escaped) edit.replace(node, escaped);
      else braceEscapes(node, edit);
    },
  },
});
