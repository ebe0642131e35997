import { printable } from '../report/terminal.js';

const QUIET_MS = 300;
const REFRESH_MS = 80;
const ERASE = '\r\x1b[K';

/** One line of progress on a terminal. A quick run shows none, and a pipe never does. */
export class StatusLine {
  private nextShowAt = performance.now() + QUIET_MS;
  private isShown = false;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  /** For frequent news, of which some may be dropped. */
  update(message: string): void {
    if (performance.now() >= this.nextShowAt) this.show(message);
  }

  /** For news that a long wait will follow. */
  show(message: string): void {
    if (!this.stream.isTTY || process.env.TERM === 'dumb') return;
    this.stream.write(ERASE + printable(message).slice(0, (this.stream.columns || 80) - 1));
    this.nextShowAt = performance.now() + REFRESH_MS;
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) this.stream.write(ERASE);
    this.isShown = false;
  }
}
