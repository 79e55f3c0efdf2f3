// Damaged documents under any options. FUZZ_RUNS and TEST_SEED make it longer, and different.
const { isUtf8 } = require('node:buffer');
const { convertDocument, decodeDocument } = require('ucodec/documents');
const { ambiguous, bytesOf, FRENCH, french, japanese, png, RUSSIAN, russian } = require('../cli/samples');
const { NAMED, SELF_EVIDENT, sidesOf } = require('../declarations/samples');
const { randomOf } = require('../records/random-copybooks');
const { hex, thrownBy } = require('../support/bytes');

const { below, pick } = randomOf(Number(process.env.TEST_SEED ?? 20260101));

const SEEDS = [
  ...Object.entries({ ...SELF_EVIDENT, ...NAMED }).map(([name, text]) => [
    name,
    bytesOf(sidesOf(text)[0], 'cp1252').subarray(-2000),
  ]),
  ...[russian, french, japanese, png, ambiguous, bytesOf(RUSSIAN), bytesOf(`\ufeff${FRENCH}`, 'utf-16le')].map(
    (bytes) => ['a.txt', bytes],
  ),
  ['a.sql', bytesOf('a:1:{s:3:"clé";s:12:"s:5:"déjà ";";}\n', 'latin1')],
  ['a.dat', hex('00070000c1c2c3 00050000c4 000c0000 00080000c1c2c3c4')],
];
const TOKENS = [
  'efbbbf',
  'fffe',
  'feff',
  '00',
  '0d',
  '0a',
  '0d0a',
  '1b2442',
  '1b2842',
  '7e7b',
  '2b',
  '25',
  'c3a9',
  'e282',
].map(hex);
const CHOICES = {
  from: ['cp1252', 'cp1251', 'shift_jis', 'gb18030', 'utf-8', 'utf-16', 'ibm037', 'iso-2022-jp', 'utf-7', 'utf-8-mac'],
  to: ['cp1252', 'utf-16', 'utf-32be', 'euc-jp', 'ibm500', 'iso-2022-kr', 'utf-7', 'ascii', 'scsu'],
  invalid: ['replace', 'skip'],
  unmappable: ['replace', 'skip', 'html', 'translit'],
  eol: ['lf', 'crlf'],
  stripBom: [true, 'all'],
  addBom: [true],
  mixed: [true],
  force: [true],
  recordLength: [1, 4, 80],
  framing: ['rdw', 'bdw'],
  minConfidence: [0],
  candidates: ['koi8-r', 'gbk,ibm037'],
};

function damaged(bytes) {
  const [at, other] = [below(bytes.length + 1), pick(SEEDS)[1]];
  const insert = pick([pick(TOKENS), Buffer.of(below(256)), other.subarray(below(other.length)), Buffer.alloc(0)]);
  return Buffer.concat([bytes.subarray(0, at), insert, bytes.subarray(at + pick([0, 0, 1, below(200), Infinity]))]);
}

/** What is wrong with the results, if anything. */
function faultIn(bytes, options) {
  let result;
  const error = thrownBy(() => (result = convertDocument(bytes, options)));
  if (error) return error.inFlags ? undefined : error.stack;
  const { status, message } = result.report;
  const isDone = status === 'converted' || status === 'unchanged';
  if (isDone !== (result.bytes !== undefined)) return 'bytes and status disagree';
  if (!isDone && status !== 'binary' && !message) return 'a refusal has no reason';
  if (isDone && !options.to && !isUtf8(result.bytes)) return 'the result is not UTF-8';
  const isRepeatable =
    status === 'converted' && !options.to && !options.force && !options.recordLength && !options.framing;
  if (
    isRepeatable &&
    !options.invalid &&
    options.from !== 'utf-7' &&
    convertDocument(result.bytes, options).report.status === 'converted'
  ) {
    return 'a second run converts it again';
  }
  const { from, mixed, invalid } = options;
  const refusal = thrownBy(() => decodeDocument(bytes, { from, mixed, invalid }));
  return refusal && !refusal.report && !refusal.inFlags ? refusal.stack : undefined;
}

test('any document gets a sound report, and a second run changes nothing', () => {
  const faults = [];
  for (let run = 0; run < Number(process.env.FUZZ_RUNS ?? 2000) && faults.length < 5; run++) {
    const [fileName, seed] = pick(SEEDS);
    const bytes = Array.from({ length: below(4) }).reduce(damaged, seed);
    const chosen = Object.entries(CHOICES).filter(([name]) => below(name === 'from' || name === 'to' ? 3 : 10) === 0);
    const options = { fileName, ...Object.fromEntries(chosen.map(([name, values]) => [name, pick(values)])) };
    const fault = faultIn(bytes, options);
    if (fault) faults.push(`${fault}: ${JSON.stringify(options)} ${bytes.toString('hex')}`);
  }
  expect(faults).toEqual([]);
}, 3_600_000);
