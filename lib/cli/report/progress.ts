import { isatty } from 'node:tty';
import { STDERR } from '../../os/descriptors';
import { warn } from './print';

type Count = (signal: AbortSignal) => Promise<number>;

const INTERVAL_MS = 100;
const BAR_WIDTH = 16;
const ERASE_LINE = '\r\x1b[K';

/** A bar on the last line of a terminal. Anywhere else it prints nothing. */
export class Progress {
  readonly #countFiles: Count | undefined;
  readonly #counting = new AbortController();
  readonly #start = Date.now();
  #timer: NodeJS.Timeout | undefined;
  /** Files are listed only as they are needed, so a second walk counts them, once there is a bar to draw. */
  #isCounting = false;
  #total: number | undefined;
  #done = 0;
  #isDrawn = false;

  /** Without `countFiles` there is no bar. */
  constructor(countFiles: Count | undefined) {
    this.#countFiles = countFiles;
    if (countFiles && isatty(STDERR) && process.env.TERM !== 'dumb') {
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
    this.#timer = undefined;
    this.#counting.abort();
    this.erase();
  }

  /** If that fails, the bar goes without a total. */
  #count(): void {
    this.#isCounting = true;
    this.#countFiles?.(this.#counting.signal).then(
      (total) => (this.#total = total),
      () => undefined,
    );
  }

  #draw(): void {
    if (!this.#isCounting) this.#count();
    const total = this.#total && Math.max(this.#total, this.#done);
    const bar = '#'.repeat(total ? Math.floor((BAR_WIDTH * this.#done) / total) : 0).padEnd(BAR_WIDTH, '.');
    const seconds = Math.floor((Date.now() - this.#start) / 1000);
    warn(`${ERASE_LINE}[${bar}] ${this.#done}/${total ?? '?'} files, ${seconds} s`);
    this.#isDrawn = true;
  }
}
