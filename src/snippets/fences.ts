/** A fenced code block. Lines count from 0. */
export interface Block {
  /** The first line after the opening fence. */
  readonly start: number;
  /** The line of the closing fence. */
  readonly end: number;
  /** What stands before the code on every line: indentation, `///`, ` * ` or `> `. */
  readonly margin: string;
}

const MARKDOWN_FENCE = /^([ \t>]*)(`{3,}(?!.*`)|~{3,})(.*)/;
const COMMENT_FENCE = /^([ \t]*(?:\/\/[/!]|\*)?[ \t]*)(`{3,}(?!.*`)|~{3,})(.*)/;

/** Words that say how to test a Rust block, and so do not name another language. */
const TEST_ATTRIBUTE = /^(?:ignore.*|xfail.*|should[-_](?:fail|panic)|no[-_]run|test_harness|compile_fail)$/;

export function mayHoldBlocks(text: string): boolean {
  return text.includes('```') || text.includes('~~~');
}

export function rustBlocksInMarkdown(lines: readonly string[]): Block[] {
  return rustBlocks(lines, 0, lines.length, MARKDOWN_FENCE);
}

/** The blocks in a doc comment that runs from line `start` up to `end`. */
export function rustBlocksInComment(lines: readonly string[], start: number, end: number): Block[] {
  return rustBlocks(lines, start, end, COMMENT_FENCE);
}

function rustBlocks(lines: readonly string[], from: number, to: number, fence: RegExp): Block[] {
  const blocks: Block[] = [];
  let open: { start: number; margin: string; mark: string; info: string } | undefined;
  for (let index = from; index < to; index++) {
    const [, margin = '', mark, info = ''] = fence.exec(lines[index] ?? '') ?? [];
    if (mark === undefined) continue;
    if (!open) {
      open = { start: index + 1, margin, mark, info };
    } else if (mark[0] === open.mark[0] && info.trim() === '' && closes(mark, open.mark)) {
      const block = { start: open.start, end: index, margin: open.margin };
      if (isRust(open.info) && keepsMargin(lines, block)) blocks.push(block);
      open = undefined;
    }
  }
  return blocks;
}

/** The Markdown readers of the time closed a fence of tildes with any other, even a shorter one. */
function closes(mark: string, opening: string): boolean {
  return mark.length >= opening.length || mark.startsWith('~');
}

function isRust(info: string): boolean {
  const words: string[] = info.toLowerCase().match(/[\w+#-]+/g) ?? [];
  if (words.some((word) => word === 'notrust' || /^edition\d+$/.test(word))) return false;
  return words.includes('rust') || words.includes('rs') || words.every((word) => TEST_ATTRIBUTE.test(word));
}

function keepsMargin(lines: readonly string[], { start, end, margin }: Block): boolean {
  return lines.slice(start, end).every((line) => line.startsWith(margin.trimEnd()));
}
