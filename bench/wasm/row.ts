// Times one row, with nothing that a browser lacks.

export type Value = string | Uint8Array;
export type Contenders = Record<string, (input: never) => Value>;

export interface Row {
  /** The fastest one that is right. */
  peer: string;
  /** Median microseconds for one call. */
  ours: number;
  theirs: number;
}

const ROUNDS = 11;
/** Long enough for a browser's coarse clock. */
const TURN_MS = 15;

const median = (values: number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1];

function isSame(actual: Value, expected: Value): boolean {
  if (typeof expected === 'string') return actual === expected;
  return actual.length === expected.length && expected.every((byte, at) => byte === actual[at]);
}

function isRight(run: Contenders[string], inputs: Value[], outputs: Value[]): boolean {
  try {
    return inputs.every((input, index) => isSame(run(input as never), outputs[index]));
  } catch {
    return false;
  }
}

/** Reading the middle of a result flattens a lazy string. */
function timeTurn(run: Contenders[string], inputs: Value[]): number {
  const start = performance.now();
  let [calls, spent] = [0, 0];
  for (; spent < TURN_MS; spent = performance.now() - start) {
    for (const input of inputs) {
      const result = run(input as never);
      if (result[result.length >> 1] !== undefined) calls++;
    }
  }
  return (1000 * spent) / calls;
}

export function measureRow(contenders: Contenders, inputs: Value[], outputs: Value[]): Row {
  const entries = Object.entries(contenders)
    .filter(([, run]) => isRight(run, inputs, outputs))
    .map(([name, run]) => ({ name, run, times: [] as number[] }));
  if (entries[0]?.name !== 'ucodec') throw new Error('ucodec gives a wrong result.');
  // The first two rounds warm up. The order changes, since a turn inherits the heap of the one before it.
  for (let round = -2; round < ROUNDS; round++) {
    for (const { run, times } of round % 2 ? [...entries].reverse() : entries) {
      const time = timeTurn(run, inputs);
      if (round >= 0) times.push(time);
    }
  }
  const [ours, ...peers] = entries.map(({ name, times }) => ({ name, time: median(times) }));
  const [best] = peers.sort((a, b) => a.time - b.time);
  return { peer: best.name, ours: ours.time, theirs: best.time };
}
