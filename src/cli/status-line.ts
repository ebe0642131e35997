import { printable } from '../report/terminal.js';

const REFRESH_MS = 50;
const ERASE = '\r\x1b[K';

/** One line of progress on a terminal. A pipe gets none. */
export class StatusLine {
  private shownAt: number | undefined;
  private pending: NodeJS.Timeout | undefined;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  /** Of messages in quick succession, only the last is shown. */
  update(message: string): void {
    if (!this.stream.isTTY || process.env.TERM === 'dumb') return;
    clearTimeout(this.pending);
    if (performance.now() < (this.shownAt ?? -Infinity) + REFRESH_MS) {
      this.pending = setTimeout(() => this.update(message), REFRESH_MS);
    } else {
      this.stream.write(ERASE + printable(message).slice(0, (this.stream.columns || 80) - 1));
      this.shownAt = performance.now();
    }
  }

  clear(): void {
    clearTimeout(this.pending);
    if (this.shownAt !== undefined) this.stream.write(ERASE);
  }
}
