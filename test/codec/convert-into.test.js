const lite = require('iconv-lite');
const { convert, convertInto } = require('ucodec');
const { hex, thrownBy, toHex } = require('../support/bytes');
const { fc, holds, trickyBytes } = require('../support/properties');

test('writes into the destination, and touches nothing after the output', () => {
  const text = '日本語のテキスト, '.repeat(500);
  const whole = Buffer.alloc(30000, 0xee);
  const result = convertInto(lite.encode(text, 'cp932'), 'cp932', 'utf-8', whole.subarray(1));
  expect(result).toEqual({ read: 9000, written: 13000 });
  expect(whole.equals(Buffer.concat([hex('ee'), Buffer.from(text), Buffer.alloc(16999, 0xee)]))).toBe(true);
});

test('takes as many whole characters as fit, with the closing escape', () => {
  const characters = fc.array(fc.constantFrom(...'ab あ日本'), { maxLength: 60, size: 'max' });
  const names = fc.constantFrom('utf-8', 'cp932', 'utf-16le', 'gb18030');
  holds(300, [characters, names, fc.oneof(names, fc.constant('iso-2022-jp')), fc.nat(90)], (all, from, to, room) => {
    const outputOf = (count) => convert(Buffer.from(all.slice(0, count).join('')), 'utf-8', to);
    let count = all.length;
    while (outputOf(count).length > room) count--;
    const destination = Buffer.alloc(room);
    const { read, written } = convertInto(lite.encode(all.join(''), from), from, to, destination);
    expect(read).toBe(lite.encode(all.slice(0, count).join(''), from).length);
    expect(toHex(destination.subarray(0, written))).toBe(toHex(outputOf(count)));
  });
});

test.each(['utf-8', 'cp932', 'gb18030', 'euc-jp', 'utf-16be'])(
  'buffer after buffer, damaged %s gives what convert does',
  (from) => {
    holds(100, [trickyBytes, fc.integer({ min: 12, max: 30 })], (bytes, room) => {
      const [destination, options] = [Buffer.alloc(room), { stripBOM: false }];
      let output = '';
      for (let at = 0; at < bytes.length;) {
        const { read, written } = convertInto(bytes.subarray(at), from, 'utf-8', destination, options);
        expect(read).toBeGreaterThan(0);
        output += toHex(destination.subarray(0, written));
        at += read;
      }
      expect(output).toBe(toHex(convert(bytes, from, 'utf-8', options)));
    });
  },
);

test('a fault counts only if there is room to reach it', () => {
  const run = (room) => convertInto(hex('616263 e381 e38182'), 'utf-8', 'latin1', Buffer.alloc(room), { fatal: true });
  expect(run(3)).toEqual({ read: 3, written: 3 });
  expect(thrownBy(() => run(4))).toMatchObject({ code: 'EILSEQ', offset: 3 });
});

test('a callback is asked once, and a long input is not converted far beyond the room', () => {
  const invalid = jest.fn(() => '!');
  expect(convertInto(Buffer.alloc(1e6, 0xff), 'utf-8', 'ascii', Buffer.alloc(10), { invalid })).toEqual({
    read: 10,
    written: 10,
  });
  const offsets = invalid.mock.calls.map(([{ offset }]) => offset);
  expect(new Set(offsets).size).toBe(offsets.length);
  expect(offsets.length).toBeLessThan(100);
});

test('the destination may be the input', () => {
  const bytes = Buffer.from('äöü'.repeat(200));
  const { written } = convertInto(bytes, 'utf-8', 'latin1', bytes);
  expect(bytes.toString('latin1', 0, written)).toBe('äöü'.repeat(200));
});

test('an input with shifts has to fit whole, since its rest could not be read alone', () => {
  const run = (room) => convertInto(hex('1b2442 2422 2424 1b2842'), 'iso-2022-jp', 'utf-8', Buffer.alloc(room));
  expect(run(6)).toEqual({ read: 10, written: 6 });
  expect(thrownBy(() => run(5))).toMatchObject({
    code: 'ERR_OUT_OF_RANGE',
    message: expect.stringContaining('needs 6 bytes'),
  });
});

test('a BOM that does not fit is not written, and a stripped one is announced once', () => {
  expect(convertInto(hex('61'), 'ascii', 'utf-16', Buffer.alloc(1))).toEqual({ read: 0, written: 0 });
  const stripBOM = jest.fn();
  expect(convertInto(hex('efbbbf 616263'), 'utf-8', 'ascii', Buffer.alloc(2), { stripBOM })).toEqual({
    read: 5,
    written: 2,
  });
  expect(stripBOM).toHaveBeenCalledTimes(1);
});

describe("a Channel's convertInto", () => {
  const { Channel, readingOf, writingOf } = require('ucodec')._shared;
  const open = (options) => new Channel(readingOf('cp932', options), writingOf('utf-8', options));
  const text = '日本語のテキスト, '.repeat(2000);
  const bytes = lite.encode(text, 'cp932');

  test.each([0, 1000, 51999, 52000, 52100, 200_000])(
    'gives the output with %i bytes of room, and stays inside them',
    (room) => {
      const memory = Buffer.alloc(room + 600, 0xee);
      const output = open().convertInto(bytes, true, memory.subarray(300, 300 + room));
      expect(output.toString() === text).toBe(true);
      expect(output.buffer === memory.buffer).toBe(room >= 52000);
      expect(toHex(memory.subarray(0, 300)) + toHex(memory.subarray(-300))).toBe('ee'.repeat(600));
    },
  );

  test('keeps half a character for the next chunk, and the output before a fault', () => {
    const [channel, room] = [open({ fatal: true }), Buffer.alloc(1 << 16)];
    expect(channel.convertInto(hex('61 82'), false, room).toString()).toBe('a');
    expect(thrownBy(() => channel.convertInto(hex('a0 ff'), false, room))).toMatchObject({ offset: 3 });
    expect(channel.outputBeforeFault.toString()).toBe('あ');
  });
});
