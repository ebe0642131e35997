import { defineRule, type Edit, type Node } from '../../src/rule-api/index.js';

const ESCAPE = /\\(?:u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|x([89a-fA-F][0-9a-fA-F])|[^])/g;

const BARE_CHARACTERS = new Map([["'''", "'\\''"], ["'\n'", "'\\n'"], ["'\t'", "'\\t'"], ["'\r'", "'\\r'"]]);

function braceEscapes(literal: Node, edit: Edit): void {
  const { text, tree } = literal;
  if (!text.includes('\\') || /^[bc]/.test(text)) return;
  for (const { 0: whole, 1: short, 2: long, 3: byte, index } of text.matchAll(ESCAPE)) {
    const digits = (short ?? long ?? byte)?.replace(/^0+(?=.)/, '');
    const start = literal.start + index;
    if (digits) edit.replace({ tree, start, end: start + whole.length }, `\\u{${digits}}`);
  }
}

export const escapes = defineRule({
  id: 'escapes',
  retiredIn: '1.0',
  summary: 'Every escape of a character above ASCII became `\\u{..}`.',
  example: { before: 'let text = "caf\\xe9 \\u20ac";', after: 'let text = "caf\\u{e9} \\u{20ac}";' },
  visit: {
    string_literal: braceEscapes,
    char_literal(node, edit) {
      const escaped = BARE_CHARACTERS.get(node.text);
      if (escaped) edit.replace(node, escaped);
      else braceEscapes(node, edit);
    },
  },
});
