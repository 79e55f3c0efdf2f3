// Inputs past the limits of strings, of 32 bits and of memory. It needs about 8 GB: `npm run test:long`.
const assert = require('node:assert/strict');
const { constants } = require('node:buffer');
const { Readable, Writable } = require('node:stream');
const { pipeline } = require('node:stream/promises');
const { test } = require('node:test');
const { convert, convertStream, decode, isValid, TextDecoder } = require('ucodec');
const { inChild } = require('../support/child');

const MEGABYTE = 1 << 20;

test('output past the longest string is an error that points to the streams', () => {
  const tooLong = { code: 'ERR_STRING_TOO_LONG', message: /decodeStream/ };
  const bytes = Buffer.alloc(constants.MAX_STRING_LENGTH + 1, 'a');
  assert.throws(() => decode(bytes, 'utf8'), tooLong);
  bytes[0] = 0xe9;
  assert.throws(() => new TextDecoder('latin1').decode(bytes), tooLong);
  assert.equal(decode(bytes.subarray(0, -1), 'latin1').length, constants.MAX_STRING_LENGTH);
});

test('input past 2 GiB converts, and its faults are placed', () => {
  const size = 2 ** 31 + 1000;
  const bytes = Buffer.alloc(size, '82a0', 'hex');
  assert.equal(isValid(bytes, 'shift_jis'), true);
  assert.ok(convert(bytes, 'shift_jis', 'euc-jp').equals(Buffer.alloc(size, 'a4a2', 'hex')));
  bytes[size - 2] = 0xff;
  assert.throws(() => convert(bytes, 'shift_jis', 'euc-jp', { fatal: true }), { offset: size - 2 });
});

test('a failed allocation is an exception, and the next call works', () => {
  const main = async (ucodec) => {
    const bytes = Buffer.alloc(400 << 20, 0xe9);
    const attempts = [
      () => ucodec.convert(bytes, 'cp1251', 'utf-32'),
      () => ucodec.decode(bytes, 'cp1251'),
      () => ucodec.convertAsync(bytes, 'cp1251', 'utf-32'),
    ];
    const codes = [];
    for (const attempt of attempts)
      await Promise.resolve()
        .then(attempt)
        .catch((error) => codes.push(error.code));
    return [...codes, ucodec.decode(bytes.subarray(0, 1), 'cp1251')];
  };
  const results = inChild(main, { prefix: ['prlimit', `--data=${900 * MEGABYTE}`] });
  assert.deepEqual(results, [...Array(3).fill('ERR_MEMORY_ALLOCATION_FAILED'), 'й']);
});

test('a huge call pins no memory afterwards', () => {
  const main = async (ucodec) => {
    const before = process.memoryUsage.rss();
    (() => {
      const bytes = Buffer.alloc(200 << 20, 0xe9);
      ucodec.byteLength(ucodec.decode(bytes, 'cp1251'), 'utf-8');
      ucodec.convert(bytes, 'cp1251', 'utf-8');
    })();
    for (let round = 0; round < 3; round++) await require('node:timers/promises').setTimeout(100, globalThis.gc());
    return process.memoryUsage.rss() - before;
  };
  assert.ok(inChild(main, { flags: ['--expose-gc'] }) < 40 * MEGABYTE);
});

test('a 5 GB stream runs in constant memory, and places a fault past 4 GiB', async () => {
  const chunk = Buffer.alloc(64 << 10, '82a0', 'hex');
  const chunks = Math.ceil(5e9 / chunk.length);
  let [read, written, widestGap, mostMemory] = [0, 0, 0, 0];
  function* source() {
    for (; read < chunks; read++) yield chunk;
    yield Buffer.of(0x61, 0xff);
  }
  const slowSink = new Writable({
    write(_chunk, _encoding, callback) {
      widestGap = Math.max(widestGap, read - written++);
      if (written % 1000 === 0) mostMemory = Math.max(mostMemory, process.memoryUsage.rss());
      setImmediate(callback);
    },
  });
  globalThis.gc();
  const before = process.memoryUsage.rss();
  const converter = convertStream('shift_jis', 'utf-8', { fatal: true });
  await assert.rejects(pipeline(Readable.from(source()), converter, slowSink), { offset: chunks * chunk.length + 1 });
  assert.ok(widestGap < 40, `the source ran ${widestGap} chunks ahead`);
  assert.ok(mostMemory - before < 150 * MEGABYTE);
});
