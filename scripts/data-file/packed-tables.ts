// Packs tables for src-native/charsets/packed_table.cc, which describes the runs. Deflate alone sees neither a count
// nor what two tables share.
import type { Item } from './list';

export interface Table {
  name: string;
  units: Uint16Array;
  /** It copies from no other table, so that it is quick to unpack. */
  standsAlone?: boolean;
}

const enum RunKind {
  Steps,
  WideSteps,
  Ramp,
  Copy,
}

/** A table is packed as if this many zeros came before it. */
const LEAD_IN = 4;

// Shorter runs cost more than their differences do.
const SHORTEST_RAMP = 12;
const SHORTEST_COPY = 8;
const HASHED_UNITS = 4;
const HASH_BITS = 22;
const MOST_CANDIDATES = 48;

/** Finds earlier places in `units` that go on as a given place does. */
class History {
  readonly #latest = new Int32Array(1 << HASH_BITS).fill(-1);
  readonly #earlier: Int32Array;

  constructor(
    readonly units: Uint16Array,
    readonly tableEndAt: (at: number) => number,
  ) {
    this.#earlier = new Int32Array(units.length);
  }

  add(at: number): void {
    const hash = this.#hash(at);
    this.#earlier[at] = this.#latest[hash];
    this.#latest[hash] = at;
  }

  longestMatch(at: number, end: number, earliest: number): { from: number; length: number } {
    const best = { from: 0, length: 0 };
    let from = this.#latest[this.#hash(at)];
    for (let tried = 0; from >= earliest && tried < MOST_CANDIDATES; from = this.#earlier[from], tried++) {
      if (this.units[from + best.length] !== this.units[at + best.length]) continue;
      const most = Math.min(end - at, this.tableEndAt(from) - from);
      let length = 0;
      while (length < most && this.units[from + length] === this.units[at + length]) length++;
      if (length > best.length) Object.assign(best, { from, length });
    }
    return best;
  }

  #hash(at: number): number {
    let hash = 0;
    for (let unit = 0; unit < HASHED_UNITS; unit++) hash = Math.imul(hash + this.units[at + unit], 0x9e3779b1);
    return hash >>> (32 - HASH_BITS);
  }
}

class Streams {
  readonly runs: number[] = [];
  readonly low: number[] = [];
  readonly high: number[] = [];

  addRun(kind: RunKind, length: number, ...numbers: number[]): void {
    for (let number of [(length << 2) | kind, ...numbers]) {
      for (; number >= 0x80; number >>= 7) this.runs.push(0x80 | (number & 0x7f));
      this.runs.push(number);
    }
  }

  /** Takes the stride whose differences have fewer bits. */
  addSteps(units: Uint16Array, start: number, end: number): void {
    if (start === end) return;
    const [narrow, wide] = [1, 2].map((stride) =>
      Int16Array.from(units.subarray(start, end), (unit, at) => unit - units[start + at - stride]),
    );
    const bits = (steps: Int16Array): number => steps.reduce((sum, step) => sum + 32 - Math.clz32(Math.abs(step)), 0);
    const isWide = bits(wide) < bits(narrow);
    this.addRun(isWide ? RunKind.WideSteps : RunKind.Steps, end - start);
    for (const step of isWide ? wide : narrow) {
      this.low.push(step & 0xff);
      this.high.push((step >> 8) & 0xff);
    }
  }
}

function rampLength(units: Uint16Array, start: number, end: number): number {
  let at = start;
  while (at < end && units[at] === ((2 * units[at - 2] - units[at - 4]) & 0xffff)) at++;
  return at - start;
}

export function packTables(tables: Table[]): Item[] {
  const starts = [0];
  for (const { units: table } of tables) starts.push(starts[starts.length - 1] + LEAD_IN + table.length);
  const units = new Uint16Array(starts[tables.length] + HASHED_UNITS);
  const tableAt = new Uint16Array(units.length);
  const history = new History(units, (at) => starts[tableAt[at] + 1]);
  const streams = new Streams();
  const entries = tables.flatMap(({ units: table, standsAlone }, index) => {
    const entry = [table.length, streams.runs.length, streams.low.length];
    const [start, end] = [starts[index] + LEAD_IN, starts[index + 1]];
    units.set(table, start);
    tableAt.fill(index, start, end);
    let untold = start;
    for (let at = start; at < end;) {
      const ramp = rampLength(units, at, end);
      const { from, length } = history.longestMatch(at, end, standsAlone ? start : 0);
      const copies = length >= ramp + SHORTEST_COPY;
      if (!copies && ramp < SHORTEST_RAMP) {
        history.add(at++);
        continue;
      }
      streams.addSteps(units, untold, at);
      if (copies) streams.addRun(RunKind.Copy, length, index - tableAt[from], from - starts[tableAt[from]]);
      else streams.addRun(RunKind.Ramp, ramp);
      untold = at + (copies ? length : ramp);
      // The inside of a ramp would crowd out better candidates.
      for (; at < untold; at++) if (rampLength(units, at, at + HASHED_UNITS) < HASHED_UNITS) history.add(at);
    }
    streams.addSteps(units, untold, end);
    return entry;
  });
  const [runs, low, high] = [streams.runs, streams.low, streams.high].map((bytes) => Uint8Array.from(bytes));
  return [runs, low, high, Uint32Array.from(entries), ...tables.map(({ name }) => name)];
}
