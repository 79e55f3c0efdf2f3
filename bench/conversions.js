// The main table: each work, size, encoding and kind of text, beside the fastest peer that gets it right.
const works = require('./contenders');
const { geometricMean, race } = require('./race');
const { samples } = require('./texts');

const SIZES = { '32 B': [32, 256], '16 KiB': [16 << 10, 16], '1 MiB': [1 << 20, 3] };

const CELLS = [
  ['decode', '16 KiB'],
  ['encode', '16 KiB'],
  ['convert', '16 KiB'],
  ['decode', '32 B'],
  ['encode', '32 B'],
  ['decode', '1 MiB'],
  ['convert', '1 MiB'],
];

function isCorrect(run, inputs, outputs) {
  const isSame = (actual, expected) => (typeof expected === 'string' ? actual === expected : expected.equals(actual));
  try {
    return inputs.every((input, index) => isSame(run(input), outputs[index]));
  } catch {
    return false;
  }
}

/** What it costs just to make the results, from memory that already holds them. */
function copyFloor(outputs) {
  if (typeof outputs[0] !== 'string') return Object.assign((bytes) => Buffer.from(bytes), { inputs: outputs });
  const inputs = outputs
    .map((text) => (/[\u0100-\uffff]/.test(text) ? 'utf16le' : 'latin1'))
    .map((form, index) => [Buffer.from(outputs[index], form), form]);
  return Object.assign((input) => input[0].toString(input[1]), { inputs });
}

function measure(work, encoding, windows) {
  const [inputs, outputs] = [windows.map(works[work].input), windows.map(works[work].output)];
  const correct = Object.entries(works[work].contenders(encoding)).filter(([, run]) => isCorrect(run, inputs, outputs));
  if (correct[0]?.[0] !== 'ucodec') throw new Error(`ucodec gets ${work} wrong for ${encoding}`);
  const { ucodec, copy, ...peers } = race({ ...Object.fromEntries(correct), copy: copyFloor(outputs) }, inputs);
  const [peer, peerTime] = Object.entries(peers).reduce((best, entry) => (entry[1] < best[1] ? entry : best));
  const bytes = windows.reduce((sum, window) => sum + window.bytes.length, 0) / windows.length;
  const speed = (nanoseconds) => (1000 * bytes) / nanoseconds;
  return { peer, ratio: peerTime / ucodec, ucodec: speed(ucodec), peerSpeed: speed(peerTime), copy: speed(copy) };
}

/** Prints the table in Markdown, and returns `{ title, rows, mean, worst }` for each work and size. */
function benchConversions({ text, rows: wantedRows = '.', cells: wantedCells = '.' }) {
  const chosen = [...samples(text, new RegExp(wantedRows))];
  const cells = CELLS.filter((cell) => new RegExp(wantedCells).test(cell.join(' ')));
  const results = cells.map(([work, size]) => {
    console.log(
      `\n### ${work}, ${size}\n\n| Row | ucodec, MB/s | Fastest peer | Its MB/s | Copy floor | Ratio |\n|---|--:|---|--:|--:|--:|`,
    );
    const rows = chosen.map(({ encoding, kind, windows }) => {
      const row = { encoding, kind, ...measure(work, encoding, windows(...SIZES[size])) };
      const [ours, theirs, floor] = [row.ucodec, row.peerSpeed, row.copy].map(Math.round);
      console.log(`| ${encoding} ${kind} | ${ours} | ${row.peer} | ${theirs} | ${floor} | ${row.ratio.toFixed(2)} |`);
      return row;
    });
    const worst = rows.reduce((lowest, row) => (row.ratio < lowest.ratio ? row : lowest));
    return { title: `${work}, ${size}`, rows, mean: geometricMean(rows.map(({ ratio }) => ratio)), worst };
  });
  console.log('\n| Work | Geometric mean | Worst row | ucodec, MB/s | Copy floor |\n|---|--:|---|--:|--:|');
  for (const { title, rows, mean, worst } of results) {
    const [ours, floor] = ['ucodec', 'copy'].map((key) => Math.round(geometricMean(rows.map((row) => row[key]))));
    console.log(
      `| ${title} | ${mean.toFixed(2)}× | ${worst.ratio.toFixed(2)}× (${worst.encoding} ${worst.kind}) | ${ours} | ${floor} |`,
    );
  }
  return results;
}

module.exports = { benchConversions };
