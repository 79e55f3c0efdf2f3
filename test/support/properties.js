// Seeded property tests, and inputs that reach the corners of the engines.
const fc = require('fast-check');
const { hex } = require('./bytes');

const SEED = Number(process.env.TEST_SEED ?? 20260101);

/** Checks that `predicate` holds for values drawn from the arbitraries. */
function holds(numRuns, arbitraries, predicate) {
  fc.assert(fc.property(...arbitraries, predicate), { seed: SEED, numRuns });
}

const SHIFTS = [
  '\x1b(B',
  '\x1b(J',
  '\x1b(I',
  '\x1b$B',
  '\x1b$@',
  '\x1b$(D',
  '\x1b$)C',
  '\x1b$)A',
  '\x1b$*H',
  '\x1bN',
  '\x1b$',
  '\x1b',
];
const MARKS = ['\x0e', '\x0f', '~{', '~}', '+', '-', '&', '2D3eAA', '\\u00e9', '\\ud83d', '\n', 'a', '0', '0!', '$"'];
const CODES = [
  'efbbbf',
  'fffe',
  'feff',
  'f09f98',
  'eda0bd',
  'edb880',
  'e38182',
  'c3a9',
  '3dd8',
  'd83d',
  '00de',
  '0000',
  '8130',
  '8862',
  '8fb0a1',
  '8ea2',
  'a4a2',
  '82a0',
  '82f5',
  'ec',
  '80',
];

/** Bytes that are close to valid in many charsets. */
const trickyBytes = fc
  .array(
    fc.oneof(
      fc.uint8Array({ maxLength: 3 }).map((bytes) => Buffer.from(bytes)),
      fc.constantFrom(...[...SHIFTS, ...MARKS].map((text) => Buffer.from(text, 'latin1'))),
      fc.constantFrom(...CODES.map(hex)),
    ),
    { maxLength: 40, size: 'max' },
  )
  .map((pieces) => Buffer.concat(pieces));

const TEXTS = [
  ...'a0 +-&~\\\n\0\x1b\x0e¥‾éÊЖあか日本한中ｱ€\u0304\u309a\u0301\u200b\ufeff\ufffd😀𠮟क्',
  '\ud83d',
  '\ude00',
];

/** Text with sequences, shifts and lone surrogates in it. */
const trickyText = fc.array(fc.constantFrom(...TEXTS), { maxLength: 90, size: 'max' }).map((pieces) => pieces.join(''));

const chunkSizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 5 });

module.exports = { fc, holds, trickyBytes, trickyText, chunkSizes };
