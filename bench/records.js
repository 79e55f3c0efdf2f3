// Fixed-width records: 20,000 of ten padded 24-byte fields, beside the loops that a program would write by hand.
const assert = require('node:assert');
const lite = require('iconv-lite');
const { decodeRecords, encodeRecords } = require('ucodec');
const { race } = require('./race');
const { samples } = require('./texts');

const [RECORDS, FIELDS, WIDTH] = [20_000, 10, 24];
const LENGTH = FIELDS * WIDTH;
const fields = Array.from({ length: FIELDS }, (_, at) => ({ offset: at * WIDTH, length: WIDTH }));
const LAYOUT = { length: LENGTH, fields, pad: ' ' };

/**
 * Stretches of prose that take up to 6, 12, 18 or all 24 bytes.
 * @param {string | undefined} folder
 * @param {string} encoding
 * @returns {string[][]}
 */
function recordsOf(folder, encoding) {
  const [{ windows }] = samples(folder, new RegExp(`^${encoding} prose`));
  const values = [6, 12, 18, WIDTH].flatMap((size) => windows(size, 997).map(({ text }) => text.trimEnd()));
  let next = 0;
  return Array.from({ length: RECORDS }, () => fields.map(() => values[(next += 1009) % values.length]));
}

/**
 * @param {string} encoding
 * @returns {Record<string, (bytes: Buffer) => string[][]>}
 */
function decoders(encoding) {
  const decoder = new TextDecoder(encoding);
  /** @param {Buffer} bytes */
  function byField(bytes) {
    const records = [];
    for (let start = 0; start < bytes.length; start += LENGTH) {
      const values = [];
      for (let at = start; at < start + LENGTH; at += WIDTH)
        values.push(decoder.decode(bytes.subarray(at, at + WIDTH)).trimEnd());
      records.push(values);
    }
    return records;
  }
  /** @param {Buffer} bytes */
  function byRecord(bytes) {
    const records = [];
    for (let start = 0; start < bytes.length; start += LENGTH) {
      const text = decoder.decode(bytes.subarray(start, start + LENGTH));
      const values = [];
      for (let at = 0; at < LENGTH; at += WIDTH) values.push(text.slice(at, at + WIDTH).trimEnd());
      records.push(values);
    }
    return records;
  }
  return {
    ucodec: (bytes) => decodeRecords(bytes, encoding, LAYOUT),
    'Node TextDecoder for each field': byField,
    // Only in a single-byte charset is a character's place that of its byte.
    ...(encoding === 'windows-1251' && { 'Node TextDecoder for each record': byRecord }),
  };
}

/**
 * @param {string} encoding
 * @returns {Record<string, (records: string[][]) => Buffer>}
 */
function encoders(encoding) {
  return {
    ucodec: (records) => encodeRecords(records, encoding, LAYOUT),
    'iconv-lite for each field'(records) {
      const bytes = Buffer.alloc(records.length * LENGTH, ' ');
      let at = -WIDTH;
      for (const values of records) for (const value of values) bytes.set(lite.encode(value, encoding), (at += WIDTH));
      return bytes;
    },
  };
}

/**
 * @template Input
 * @param {string} title
 * @param {Record<string, (input: Input) => unknown>} contenders
 * @param {Input} input
 * @param {unknown} expected
 */
function printRow(title, contenders, input, expected) {
  for (const [name, run] of Object.entries(contenders))
    assert.deepStrictEqual(run(input), expected, `${name} is wrong`);
  const { ucodec: ours, ...others } = race(contenders, [input]);
  const [[peer, theirs]] = Object.entries(others).sort(([, a], [, b]) => a - b);
  const [ourTime, theirTime] = [ours, theirs].map((time) => (time / RECORDS / FIELDS).toFixed(0));
  console.log(`| ${title} | ${ourTime} | ${peer} | ${theirTime} | ${(theirs / ours).toFixed(1)}× |`);
}

/** @param {{ text?: string }} options */
function benchRecords({ text }) {
  console.log('\n| Records | ucodec, ns a field | Fastest peer | Its ns | Ratio |\n|---|--:|---|--:|--:|');
  for (const encoding of ['shift_jis', 'windows-1251']) {
    const records = recordsOf(text, encoding);
    const bytes = encoders(encoding)['iconv-lite for each field'](records);
    printRow(`decode ${encoding}`, decoders(encoding), bytes, records);
    printRow(`encode ${encoding}`, encoders(encoding), records, bytes);
  }
}

module.exports = { benchRecords };
