// Times contenders in turns, so that a slow moment of the machine falls on all of them.
const ROUNDS = 11;
const TURN_NS = 12e6;

let loopsMade = 0;

// A young process gives every Buffer fresh pages, which would hide the differences in the first rows.
for (let count = 0; count < 40_000; count++) Buffer.allocUnsafeSlow(16 << 10).fill(1);

/** Each contender gets a loop of its own for V8 to optimize. Reading the result's middle flattens a lazy string. */
function loopFor(run, inputs, isText) {
  const read = isText ? 'result.charCodeAt(result.length >> 1)' : 'result[result.length >> 1]';
  const body = `// ${loopsMade++}
    let sum = 0;
    for (let pass = 0; pass < passes; pass++) {
      for (let at = 0; at < inputs.length; at++) {
        const result = run(inputs[at]);
        sum += ${read};
      }
    }
    return sum;`;
  const loop = new Function('run', 'inputs', 'passes', body);
  return (passes) => {
    const start = process.hrtime.bigint();
    loop(run, inputs, passes);
    return Number(process.hrtime.bigint() - start) / passes / inputs.length;
  };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The nanoseconds for one call of each of `{ name: run }`, in its median turn, so that the page faults and collections which
 * users pay for count. A peer that is far behind the others stops early.
 */
function race(contenders, inputs) {
  let entries = Object.entries(contenders).map(([name, run]) => {
    const time = loopFor(run, run.inputs ?? inputs, typeof run((run.inputs ?? inputs)[0]) === 'string');
    let passes = 1;
    for (let spent = 0; spent < 2 * TURN_NS;) {
      const nanoseconds = time(passes) * inputs.length;
      spent += nanoseconds * passes;
      passes = Math.ceil(Math.min(4 * passes, TURN_NS / nanoseconds));
    }
    return { name, time, passes, times: [] };
  });
  const all = entries;
  for (let round = 0; round < ROUNDS; round++) {
    // A turn inherits the heap that the one before it left, so the order keeps changing.
    const turned = [...entries.slice(round % entries.length), ...entries.slice(0, round % entries.length)];
    for (const entry of round % 2 ? turned.reverse() : turned) entry.times.push(entry.time(entry.passes));
    const isPeer = ({ name }) => name !== 'ucodec' && name !== 'copy';
    const best = Math.min(...entries.filter(isPeer).map(({ times }) => median(times)));
    if (round > 0) entries = entries.filter((entry) => !isPeer(entry) || Math.min(...entry.times) < 2 * best);
  }
  return Object.fromEntries(all.map(({ name, times }) => [name, median(times)]));
}

const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

module.exports = { race, median, geometricMean };
