// Time and memory grow no faster than the input, and dropped streams leave nothing behind: `npm run test:long`.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { inChild } = require('../support/child');

const MEGABYTE = 1 << 20;

/** Processor time and peak memory for one way of converting a repeated pattern. */
function costOf(ucodec, way, name, pattern, size) {
  const bytes = Buffer.alloc(size, pattern, 'hex');
  const ways = {
    decode: () => ucodec.decode(bytes, name),
    html: () => ucodec.convert(bytes, name, 'ascii', { unmappable: 'html' }),
    callbacks: () => ucodec.convert(bytes, name, 'ascii', { invalid: () => '', unmappable: () => '' }),
    bytewise() {
      const decoder = new ucodec.Decoder(name);
      for (let at = 0; at < size; at++) decoder.decode(bytes.subarray(at, at + 1), { stream: true });
    },
  };
  ucodec.decode(bytes.subarray(0, 8), name);
  const [memory, time] = [process.memoryUsage.rss(), process.cpuUsage()];
  ways[way]();
  return { microseconds: process.cpuUsage(time).user, bytes: process.resourceUsage().maxRSS * 1024 - memory };
}

for (const [way, name, pattern, largest] of [
  ['decode', 'shift_jis', '82a0', 100],
  ['decode', 'utf-8', 'ff', 100],
  ['decode', 'gb18030', '813081', 100],
  ['decode', 'iso-2022-jp', '1b2442', 100],
  ['decode', 'ISO-2022-JP-2', '1b24', 100],
  ['decode', 'utf-7', '2b324433', 100],
  ['decode', 'ibm-930', '0e0f', 100],
  ['decode', 'ISO_2022,locale=ja,version=2', '1b28', 20],
  ['html', 'windows-1251', 'e9', 20],
  ['callbacks', 'utf-8', 'c3a9ff', 10],
  ['bytewise', 'utf-16', '4130', 10],
  ['bytewise', 'iso-2022-jp', '1b24422422', 10],
]) {
  test(`${way} of ${pattern} in ${name} is linear from 1 MB to ${largest} MB`, () => {
    const [small, large] = [1, largest].map((size) => inChild(costOf, { args: [way, name, pattern, size * MEGABYTE] }));
    // The clock ticks in milliseconds, and a large input no longer fits in the cache.
    assert.ok(large.microseconds < 4 * largest * (small.microseconds + 2000), JSON.stringify({ small, large }));
    assert.ok(large.bytes < (20 * largest + 50) * MEGABYTE, JSON.stringify(large));
  });
}

/** How much resident memory the last four fifths of the rounds add. */
async function growthOf(ucodec, way, name, rounds) {
  const ways = {
    dropped: () => new ucodec.Decoder(name).decode(Buffer.of(0x1b, 0x24, 0x42, 0x82), { stream: true }),
    failed: () =>
      ucodec
        .convertStream(name, 'ascii', { fatal: true })
        .on('error', () => {})
        .end(Buffer.of(0x1b, 0x24, 0xff)),
    destroyed() {
      const stream = ucodec.decodeStream(name);
      stream.write(Buffer.of(0x1b, 0x24));
      stream.destroy();
    },
  };
  let settled = 0;
  for (let round = 0; round < rounds; round++) {
    ways[way]();
    if (round % 1000 === 0) await require('node:timers/promises').setImmediate();
    if (round === rounds / 5) settled = process.memoryUsage.rss();
  }
  return process.memoryUsage.rss() - settled;
}

for (const name of ['shift_jis', 'iso-2022-jp', 'ISO_2022,locale=ja,version=0']) {
  for (const [way, rounds] of Object.entries({ dropped: 1e6, failed: 2e5, destroyed: 5e5 })) {
    test(`${rounds} ${way} streams of ${name} leave resident memory flat`, () => {
      const growth = inChild(growthOf, { args: [way, name, rounds] });
      assert.ok(growth < 40 * MEGABYTE, `it grew by ${growth} bytes`);
    });
  }
}
