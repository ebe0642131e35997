import { dateCrate } from '../dating/index.js';
import type { Release } from '../syntax/release.js';
import { lineOrigins } from '../text/line-diff.js';
import type { Block } from './fences.js';

/** One line of a block: what stands before the code, and the code. Both are without the line end. */
interface Line {
  readonly prefix: string;
  readonly code: string;
  readonly isHidden: boolean;
}

const WRAPPER = 'fn upgrade_syntax_example() {';
const WRAPPER_END = '} // upgrade_syntax_example';
const HIDDEN_MARK = /^[ \t]*#(?: |$)/;
const STATEMENTS = ['let_declaration', 'expression_statement'];

/** A block of documentation as a program that the engine can take, and the way back. */
export class Example {
  /** Hidden lines are in it, and loose statements are inside a function. */
  readonly program: string;
  private readonly lines: readonly Line[];
  private readonly isWrapped: boolean;

  constructor(
    documentLines: readonly string[],
    readonly block: Block,
    from: Release | undefined,
  ) {
    this.lines = documentLines.slice(block.start, block.end).map((line) => readLine(line.replace(/\n$/, ''), block));
    const code = this.lines.map((line) => `${line.code}\n`).join('');
    this.isWrapped = !holdsOnlyItems(code, from);
    this.program = this.isWrapped ? `${WRAPPER}\n${code}${WRAPPER_END}\n` : code;
  }

  /** The line of the document, from 0, where a line of the program, from 1, stands. */
  documentLine(programLine: number): number {
    const index = programLine - (this.isWrapped ? 2 : 1);
    return this.block.start + Math.max(0, Math.min(index, this.lines.length - 1));
  }

  prefixWidth(programLine: number): number {
    return this.lines[this.documentLine(programLine) - this.block.start]?.prefix.length ?? 0;
  }

  /** The block's new lines, with their ends. Undefined if the upgrade did not leave the wrapper in one piece. */
  restore(upgraded: string): string[] | undefined {
    const all = upgraded.replace(/\n$/, '').split('\n');
    const codes = all.filter((code) => !code.endsWith(WRAPPER) && code !== WRAPPER_END);
    if (all.length - codes.length !== (this.isWrapped ? 2 : 0)) return undefined;

    const { margin } = this.block;
    const origins = lineOrigins(this.lines.map((line) => line.code), codes);
    const stayed = new Set(origins.filter((origin, index) => this.lines[origin]?.code === codes[index]));
    return codes.map((code, index) => {
      const origin = origins[index] ?? 0;
      const old = this.lines[origin];
      if (old?.code === code) return `${old.prefix}${code}\n`;
      const isHidden = code.startsWith('// upgrade-syntax: written') || (old?.isHidden && !stayed.has(origin));
      const prefix = isHidden ? (old?.isHidden && old.code !== '' ? old.prefix : `${margin}# `) : margin;
      return `${code === '' ? prefix.trimEnd() : prefix + code}\n`;
    });
  }
}

function readLine(line: string, { margin }: Block): Line {
  const width = line.startsWith(margin) ? margin.length : margin.trimEnd().length;
  const mark = HIDDEN_MARK.exec(line.slice(width))?.[0] ?? '';
  return { prefix: line.slice(0, width + mark.length), code: line.slice(width + mark.length), isHidden: mark !== '' };
}

function holdsOnlyItems(text: string, from: Release | undefined): boolean {
  const tree = dateCrate([{ path: 'example.rs', text }], from)[0]?.tree;
  return tree !== undefined && tree.errorOffset === undefined && !tree.root.find(...STATEMENTS);
}
