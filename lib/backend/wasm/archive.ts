// Reads the tables that scripts/wasm/archive.ts packs: each is 16-bit units, told as runs over the tables before it.
import { inflateBase64 } from './inflate';

/** How a run gives its units. */
export const enum Run {
  /** Each differs from the unit before it by the next of the archive's differences. */
  Steps,
  /** The same, from the unit two before it, which suits 32-bit entries. */
  WideSteps,
  /** Each goes on from the units two and four before it: a fill or a count, in 16 or 32 bits. */
  Ramp,
  /** They are in this table or an earlier one. Two numbers follow: how many tables back, and the offset there. */
  Copy,
}

/** A table's length in units, and where its runs and its differences start. */
export type Entry = [name: string, length: number, runs: number, differences: number];

export interface PackedArchive {
  entries: Entry[];
  /** Deflated, in base64: the runs, then the low bytes of the differences, then the high ones. */
  streams: [string, string, string];
}

/** A table is told as if this many zeros came before it. */
export const LEAD_IN = 4;

export class Archive {
  readonly #packed: PackedArchive;
  readonly #tables: (Uint16Array | undefined)[] = [];
  #streams: Uint8Array[] | undefined;

  constructor(packed: PackedArchive) {
    this.#packed = packed;
  }

  /** A copy of the table's bytes, or undefined if there is none of that name. */
  read(name: string): Uint8Array<ArrayBuffer> | undefined {
    const index = this.#packed.entries.findIndex(([other]) => other === name);
    return index < 0 ? undefined : new Uint8Array(this.#table(index).slice(LEAD_IN).buffer);
  }

  #table(index: number): Uint16Array {
    return (this.#tables[index] ??= this.#unpack(index));
  }

  #unpack(index: number): Uint16Array {
    const [runs, low, high] = (this.#streams ??= this.#packed.streams.map(inflateBase64));
    const [, length, firstRun, firstDifference] = this.#packed.entries[index];
    let [nextRun, difference] = [firstRun, firstDifference];
    const nextNumber = (): number => {
      const byte = runs[nextRun++];
      return byte < 0x80 ? byte : (byte & 0x7f) | (nextNumber() << 7);
    };
    const units = new Uint16Array(LEAD_IN + length);
    for (let at = LEAD_IN; at < units.length;) {
      const head = nextNumber();
      const [run, end] = [(head & 3) as Run, at + (head >> 2)];
      if (run === Run.Ramp) {
        for (; at < end; at++) units[at] = 2 * units[at - 2] - units[at - 4];
      } else if (run === Run.Copy) {
        const back = nextNumber();
        const source = back === 0 ? units : this.#table(index - back);
        for (let from = nextNumber(); at < end;) units[at++] = source[from++];
      } else {
        const stride = run === Run.Steps ? 1 : 2;
        for (; at < end; at++, difference++) units[at] = units[at - stride] + low[difference] + (high[difference] << 8);
      }
    }
    return units;
  }
}
