// Reads what `npm run train` writes. An entry is runs of digits, with an empty line between them.
import { BASE, ZERO } from '../../detect/count/digits';
import { readEntries } from '../entries';

export class DigitReader {
  readonly #digits: string;
  #next = 0;

  constructor(lines: string) {
    this.#digits = lines.replaceAll('\n', '');
  }

  get isDone(): boolean {
    return this.#next === this.#digits.length;
  }

  number(width = 1): number {
    if (this.#next + width > this.#digits.length) throw new RangeError('A run of digits in the model ends too early.');
    let value = 0;
    for (let left = width; left > 0; left--) value = value * BASE + this.#digits.charCodeAt(this.#next++) - ZERO;
    return value;
  }

  /** One digit, or three after a zero. */
  length(): number {
    return this.number() || this.number(3);
  }

  numbers(count: number): number[] {
    return Array.from({ length: count }, () => this.number());
  }
}

export interface ModelEntry {
  name: string;
  runs: DigitReader[];
}

export function readModel(file: string): ModelEntry[] {
  return readEntries('detect/model', file).map(({ title, text }) => ({
    name: title,
    runs: text.split('\n\n').map((lines) => new DigitReader(lines)),
  }));
}

/** A cost, in the detector's unit. */
export const bits = (count: number): number => 4 * count;
