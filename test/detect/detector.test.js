const { once } = require('node:events');
const { Worker } = require('node:worker_threads');
const fc = require('fast-check');
const { detect, Detector, encodingExists, listEncodings } = require('ucodec');
const { makeSamples } = require('../../bench/detect-samples');
const { cut, hex } = require('../support/bytes');

const samples = makeSamples().map(({ bytes }) => bytes);

function detectInChunks(bytes, sizes, options) {
  const detector = new Detector(options);
  for (const chunk of cut(bytes, sizes)) detector.write(chunk);
  return detector.end();
}

const fragment = fc.oneof(
  fc.constantFrom(...samples).chain((bytes) => fc.nat(bytes.length).map((end) => bytes.subarray(0, end))),
  fc.uint8Array({ maxLength: 40 }),
  fc.uint8Array({ min: 0x80, maxLength: 600, size: 'max' }),
  fc
    .constantFrom('\x1b$B', '\x1b$)C', '\x0e', '~{', '~}', '<meta charset=big5>', 'é€🚀')
    .map((text) => Buffer.from(text)),
  // Brings what follows to the edge of the native side's 64 KiB blocks.
  fc.integer({ min: 65300, max: 65540 }).map((length) => Buffer.alloc(length, 'some words\n')),
);
const input = fc.array(fragment, { maxLength: 4 }).map((fragments) => Buffer.concat(fragments));
const options = fc.record(
  {
    candidates: fc.array(fc.constantFrom(...listEncodings()), { minLength: 1, maxLength: 3 }),
    language: fc.constantFrom('en', 'ru', 'ja', 'he', 'zh'),
  },
  { requiredKeys: [] },
);

test('any cut into chunks gives the answer of one call', () => {
  const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 70000 })), {
    minLength: 1,
  });
  const property = fc.property(input, sizes, (bytes, chunkSizes) => {
    expect(detectInChunks(bytes, chunkSizes)).toEqual(detect(bytes));
  });
  fc.assert(property, { seed: 3, numRuns: 400 });
});

test('any input and options give names that open, best first, whose confidences make at most 1', () => {
  const property = fc.property(input, fc.option(options, { freq: 2 }), (bytes, given) => {
    const found = detect(bytes, given);
    const guesses = found.encoding === null ? [] : [found, ...found.alternatives];
    const confidences = guesses.map(({ confidence }) => confidence);
    expect(guesses.filter(({ encoding, confidence }) => !encodingExists(encoding) || !(confidence >= 0))).toEqual([]);
    expect(confidences).toEqual([...confidences].sort((a, b) => b - a));
    expect(confidences.reduce((sum, confidence) => sum + confidence, 0)).toBeLessThanOrEqual(1 + 1e-9);
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
});

test('a UTF-8 character is whole across every edge of a block', () => {
  for (let length = 65530; length < 65540; length++) {
    expect(detect(Buffer.from(`${'a'.repeat(length)}🚀é`))).toMatchObject({ encoding: 'utf-8', confidence: 1 });
  }
});

test('a fault after megabytes of UTF-8 is noticed', () => {
  const bytes = Buffer.concat([Buffer.from('Grüße\n'.repeat(500000)), hex('fc 0a')]);
  expect(detectInChunks(bytes, [100000]).confidence).toBe(0.5);
});

test('a detector starts afresh after its end, and does not keep its chunks', () => {
  const detector = new Detector();
  const chunk = Buffer.from('Zoë');
  detector.write(chunk);
  chunk.fill(0);
  expect(detector.end().encoding).toBe('utf-8');
  expect(detector.end().encoding).toBe('ascii');
});

test('worker threads agree with the main one', async () => {
  const workerData = { entry: require.resolve('ucodec'), inputs: samples.filter((_, index) => index % 9 === 0) };
  const source = `
    const { parentPort, workerData } = require('node:worker_threads');
    parentPort.postMessage(JSON.stringify(workerData.inputs.map((bytes) => require(workerData.entry).detect(bytes))));`;
  const answers = await Promise.all(
    [1, 2, 3].map(() => once(new Worker(source, { eval: true, workerData }), 'message')),
  );
  for (const [answer] of answers) expect(JSON.parse(answer)).toEqual(workerData.inputs.map((bytes) => detect(bytes)));
});
