const { StringDecoder: NodeStringDecoder } = require('node:string_decoder');
const { inherits } = require('node:util');
const { StringDecoder } = require('ucodec');
const { cut, hex, thrownBy, toHex } = require('../support/bytes');
const { chunkSizes, holds, trickyBytes } = require('../support/properties');

const stateOf = (decoder) => [decoder.lastNeed, decoder.lastTotal, toHex(decoder.lastChar)];

test.each([undefined, null, '', 'UTF-8', 'ucs2', 'utf-16le', 'binary', 'ascii', 'base64', 'base64url', 'hex'])(
  '%p behaves call by call as in Node',
  (name) => {
    holds(100, [trickyBytes, chunkSizes], (bytes, sizes) => {
      const calls = (decoder) => [
        decoder.encoding,
        ...cut(bytes, sizes).map((chunk) => [decoder.write(chunk), ...stateOf(decoder)]),
        decoder.end(bytes),
      ];
      expect(calls(new StringDecoder(name))).toEqual(calls(new NodeStringDecoder(name)));
    });
  },
);

describe('any other charset', () => {
  test('holds an unfinished character, and shows it', () => {
    const decoder = new StringDecoder('GB18030');
    expect([decoder.encoding, decoder.write(hex('61 94')), decoder.write(hex('39bb')), ...stateOf(decoder)]).toEqual([
      'gb18030',
      'a',
      '',
      1,
      4,
      '9439bb00',
    ]);
    expect([decoder.write(new DataView(Uint8Array.of(0x35).buffer)), decoder.lastNeed, decoder.lastTotal]).toEqual([
      '🍵',
      0,
      0,
    ]);
  });

  test('end flushes and resets, text resets first, and a string passes through', () => {
    const decoder = new StringDecoder('iso-2022-jp');
    expect([
      decoder.end(hex('1b2442 2422 24')),
      decoder.write(hex('24 1b2442')),
      decoder.text(hex('0024'), 1),
      decoder.write('é'),
    ]).toEqual(['あ\ufffd', '$', '$', 'é']);
  });

  test('keeps a BOM', () => {
    expect(new StringDecoder('utf-16be').end(hex('feff0061'))).toBe('\ufeffa');
  });
});

test.each([
  (Class) => new Class('nope'),
  (Class) => new Class(1),
  (Class, name) => new Class(name).write(null),
  (Class, name) => new Class(name).write(new ArrayBuffer(1)),
  (Class) => Class.prototype.write.call({}, hex('61')),
])('%s fails as in Node', (action) => {
  const failure = (Class, name) => (({ name, code }) => [name, code])(thrownBy(() => action(Class, name)));
  expect([failure(StringDecoder, 'utf8'), failure(StringDecoder, 'sjis')]).toEqual(
    Array(2).fill(failure(NodeStringDecoder, 'utf8')),
  );
});

test('it can be inherited from in both styles', () => {
  function Old() {
    StringDecoder.call(this, 'koi8-r');
  }
  inherits(Old, StringDecoder);
  class New extends StringDecoder {}
  expect([new Old().end(hex('c4')), new New('koi8-r').end(hex('c4'))]).toEqual(['д', 'д']);
});
