// Scores and times detect beside jschardet.
//
//   node bench/detect.js [--misses] [FOLDER]
//
// FOLDER holds a folder of files for each charset, named for it. Without one, the files are made from held-out text.
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const jschardet = require('jschardet');
const ucodec = require('ucodec');
const { makeSamples } = require('./detect-samples');

const DETECTORS = { ucodec: (bytes) => ucodec.detect(bytes), jschardet: (bytes) => jschardet.detect(bytes) };
const CUTS = { whole: Infinity, '200 B': 200 };
const CONFIDENCE_BANDS = [0, 0.5, 0.7, 0.85, 0.95, Infinity];
const TIMING_ROUNDS = 5;

// jschardet's names for charsets that have other names here.
const SYNONYMS = { 'utf-8-sig': 'utf-8', maclatin2: 'maccenteuro', kz1048: 'rk1048' };

function readSamples(folder) {
  const charsets = fs.readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return charsets.flatMap(({ name: encoding }) =>
    fs
      .readdirSync(path.join(folder, encoding))
      .map((name) => ({ name, encoding, bytes: fs.readFileSync(path.join(folder, encoding, name)) })),
  );
}

/** An answer is right when it gives the same text as the label. A character that the cut split is left out. */
function isRight(answer, { bytes, encoding }) {
  const name = SYNONYMS[answer?.toLowerCase()] ?? answer;
  if (!name) return false;
  if (!ucodec.encodingExists(name)) throw new Error(`Add ${name} to SYNONYMS`);
  const textIn = (charset) =>
    ucodec
      .decode(bytes, charset)
      .replace(/\ufffd+$/, '')
      .normalize('NFC');
  return textIn(name) === textIn(encoding);
}

function measure(detect, samples) {
  const answers = samples.map(({ bytes }) => detect(bytes));
  const times = Array.from({ length: TIMING_ROUNDS }, () => {
    const start = performance.now();
    for (const { bytes } of samples) detect(bytes);
    return performance.now() - start;
  });
  return {
    results: samples.map((sample, i) => ({ sample, ...answers[i], right: isRight(answers[i].encoding, sample) })),
    microseconds: (1000 * Math.min(...times)) / samples.length,
  };
}

const share = (results) => `${((100 * results.filter(({ right }) => right).length) / results.length).toFixed(1)}%`;

function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

function printHead(...cells) {
  console.log();
  printRow(...cells);
  console.log(`|${'---|'.repeat(cells.length)}`);
}

function printCalibration(results) {
  printHead('Confidence', 'Answers', 'Mean confidence', 'Right');
  for (const [index, low] of CONFIDENCE_BANDS.slice(0, -1).entries()) {
    const band = results.filter(({ confidence }) => confidence >= low && confidence < CONFIDENCE_BANDS[index + 1]);
    const mean = band.reduce((sum, { confidence }) => sum + confidence, 0) / band.length;
    if (band.length > 0) printRow(`from ${low}`, band.length, mean.toFixed(2), share(band));
  }
}

function report(samples, showsMisses) {
  const isUnicode = ({ encoding }) => /^(utf|ascii)/i.test(encoding);
  const kinds = { Legacy: samples.filter((sample) => !isUnicode(sample)), 'Unicode, ASCII': samples.filter(isUnicode) };
  const ours = [];
  printHead('Files', 'Count', 'Cut', 'ucodec', 'jschardet', 'ucodec, µs', 'jschardet, µs', 'Ratio');
  for (const [kind, files] of Object.entries(kinds).filter(([, files]) => files.length > 0)) {
    for (const [cut, length] of Object.entries(CUTS)) {
      const cutFiles = files.map((sample) => ({ ...sample, cut, bytes: sample.bytes.subarray(0, length) }));
      const [own, peer] = Object.values(DETECTORS).map((detect) => measure(detect, cutFiles));
      const times = [own, peer].map(({ microseconds }) => microseconds.toFixed(1));
      const ratio = `${(peer.microseconds / own.microseconds).toFixed(0)}×`;
      printRow(kind, files.length, cut, share(own.results), share(peer.results), ...times, ratio);
      ours.push(...own.results);
    }
  }
  printCalibration(ours.filter(({ source }) => source === 'statistics'));
  for (const { sample, encoding, confidence, language } of showsMisses ? ours.filter(({ right }) => !right) : []) {
    console.log(`${sample.encoding} ${sample.name}, ${sample.cut}: ${encoding} ${language} ${confidence.toFixed(2)}`);
  }
}

const { values, positionals } = parseArgs({ options: { misses: { type: 'boolean' } }, allowPositionals: true });
report(positionals[0] ? readSamples(positionals[0]) : makeSamples(), values.misses);
