import { isatty } from 'node:tty';
import { STDERR } from '../../files/read/descriptors';
import { warn } from './print';

const INTERVAL_MS = 100;
const BAR_WIDTH = 16;
const ERASE_LINE = '\r\x1b[K';

/** A bar on the last line of a terminal. Anywhere else it prints nothing. */
export class Progress {
  readonly #timer: NodeJS.Timeout | undefined;
  readonly #total: number;
  readonly #start = Date.now();
  #done = 0;
  #isDrawn = false;

  constructor(total: number, isWanted: boolean) {
    this.#total = total;
    if (isWanted && isatty(STDERR) && process.env.TERM !== 'dumb') {
      this.#timer = setInterval(() => this.#draw(), INTERVAL_MS).unref();
    }
  }

  advance(): void {
    this.#done++;
  }

  /** Makes room for a line of the report. */
  erase(): void {
    if (this.#isDrawn) warn(ERASE_LINE);
    this.#isDrawn = false;
  }

  /** Draws the bar again below what was printed, once the work has taken long enough to need one. */
  restore(): void {
    if (this.#timer && Date.now() - this.#start > INTERVAL_MS) this.#draw();
  }

  stop(): void {
    clearInterval(this.#timer);
    this.erase();
  }

  #draw(): void {
    const bar = '#'.repeat(Math.floor((BAR_WIDTH * this.#done) / this.#total)).padEnd(BAR_WIDTH, '.');
    const seconds = Math.floor((Date.now() - this.#start) / 1000);
    warn(`${ERASE_LINE}[${bar}] ${this.#done}/${this.#total} files, ${seconds} s`);
    this.#isDrawn = true;
  }
}
