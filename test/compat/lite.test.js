const lite = require('iconv-lite');
const ucodec = require('ucodec');
const { hex, thrownBy, toHex } = require('../support/bytes');
const { inChild } = require('../support/child');

test("the root has all of iconv-lite's members, each of the same kind", () => {
  lite.getCodec('utf8');
  const kinds = (module) => Object.keys(lite).map((name) => [name, typeof module[name]]);
  expect(kinds(ucodec)).toEqual(kinds(lite));
  expect([ucodec.toEncoding, ucodec.fromEncoding, ucodec.default]).toEqual([ucodec.encode, ucodec.decode, ucodec]);
});

test('ES modules get the default and every named import', () => {
  const main = async (root, url) => {
    const namespace = await import(url);
    return [namespace.default === root, Object.keys(root).filter((name) => namespace[name] !== root[name])];
  };
  expect(inChild(main, { args: [require('node:url').pathToFileURL(require.resolve('ucodec')).href] })).toEqual([
    true,
    [],
  ]);
});

test.each([[0], [false], [null], [undefined], [12], [{}], [Buffer.from('é')]])(
  'encode coerces %p as iconv-lite does',
  (value) => {
    expect(toHex(ucodec.encode(value, 'latin1'))).toBe(toHex(lite.encode(value, 'latin1')));
  },
);

test('decode takes a plain array, and a string with one warning', () => {
  const warn = jest.spyOn(console, 'error').mockImplementation(() => {});
  expect([[0xe4], '\xe4', '\xe4'].map((input) => ucodec.decode(input, 'cp1251'))).toEqual(['д', 'д', 'д']);
  expect(warn).toHaveBeenCalledTimes(1);
  warn.mockRestore();
  expect(() => ucodec.decode(null, 'utf8')).toThrow(TypeError);
});

test('_canonicalizeEncoding and getCodec answer as iconv-lite does', () => {
  for (const name of [' Utf_8 ', 'iso_8859-1:1987', 'sjis']) {
    expect(ucodec._canonicalizeEncoding(name)).toBe(lite._canonicalizeEncoding(name));
    const [ours, theirs] = [ucodec, lite].map((module) => {
      const codec = module.getCodec(name);
      return [
        codec === module.getCodec(name),
        Boolean(codec.bomAware),
        new codec.decoder({}, codec).write(hex('61')),
        toHex(new codec.encoder({}, codec).write('a')),
      ];
    });
    expect(ours).toEqual(theirs);
  }
});

test.each([
  ['utf8', ['efbbbf61', 'efbbbf62', 'c3', '63']],
  ['utf8', ['', 'efbbbf61']],
  ['sjis', ['82a0', '82', 'a0']],
  ['cp1251', ['e4', 'e0']],
])('a %s decoder works again after end, as in iconv-lite', (name, fields) => {
  const [ours, theirs] = [ucodec, lite].map((module) => {
    const decoder = module.getDecoder(name);
    return fields.map((field) => decoder.write(hex(field)) + (decoder.end() ?? ''));
  });
  expect(ours).toEqual(theirs);
});

test('an encoder writes its BOM with the first write, and what it held back at the end', () => {
  const calls = (encoder, texts) => [...texts.map((text) => encoder.write(text)), encoder.end() ?? []].map(toHex);
  for (const [name, texts] of [
    ['utf16', []],
    ['utf16', ['', 'a']],
    ['big5', ['Ê', '\u0304Ê']],
    ['utf7imap', ['é']],
  ]) {
    expect(calls(ucodec.getEncoder(name), texts).join('')).toBe(calls(lite.getEncoder(name), texts).join(''));
  }
});

describe('streams', () => {
  const collect = (stream) => new Promise((resolve) => stream.collect((...results) => resolve(results)));

  test('collect gives the whole result, or the error', async () => {
    expect(await collect(ucodec.decodeStream('sjis').end(hex('82a0')))).toEqual([null, 'あ']);
    expect(await collect(ucodec.encodeStream('sjis').end('あ'))).toEqual([null, hex('82a0')]);
    const [error] = await collect(ucodec.encodeStream('sjis').end(hex('61')));
    expect(error.message).toMatch(/^Iconv encoding stream needs strings as its input\. .*convertStream/);
    expect(error.code).toBe('ERR_INVALID_ARG_TYPE');
  });

  test('data arrives during write, for callers that never end the stream', () => {
    const stream = ucodec.decodeStream('koi8-r');
    const onData = jest.fn();
    stream.on('data', onData).write(hex('c4c1'));
    expect(onData.mock.calls).toEqual([['да']]);
  });
});

describe('settings', () => {
  afterEach(() => Object.assign(ucodec, { defaultCharSingleByte: '?', defaultCharUnicode: '\ufffd', encodings: null }));

  test('the replacement characters can be set, and give way to a policy', () => {
    Object.assign(ucodec, { defaultCharSingleByte: '_', defaultCharUnicode: '#' });
    expect([ucodec.encode('é', 'ascii'), ucodec.encode('é', 'ascii', { unmappable: 'translit' })].map(String)).toEqual([
      '_',
      'e',
    ]);
    expect([ucodec.decode(hex('ff'), 'sjis'), ucodec.decode(hex('ff'), 'utf8')]).toEqual(['#', '\ufffd']);
  });

  test("the workaround for Jest, which assigns 'iconv-lite/encodings', changes nothing", () => {
    const names = ucodec.listEncodings({ aliases: true });
    const meanings = () => names.map((name) => ucodec.getCodec(name).encodingName);
    const before = meanings();
    ucodec.encodings = require('ucodec/encodings');
    expect(meanings()).toEqual(before);
    expect([require('ucodec/lib'), require('ucodec/lib/index.js')]).toEqual([ucodec, ucodec]);
    expect(['__proto__', 'constructor', '../utf8', '_sbcs', 'nope'].filter(ucodec.encodingExists)).toEqual([]);
  });

  test('a program can add an alias, a single-byte table and a codec', () => {
    class Reversed {
      bomAware = true;
      decoder = class {
        write = (bytes) => `\ufeff${Buffer.from(bytes).reverse()}`;
        end() {}
      };
    }
    Object.assign(ucodec.encodings, {
      mine: 'cp1251',
      runes: { type: '_sbcs', chars: 'ᚠ'.padEnd(128, '\ufffd') },
      reversed: Reversed,
      loop: 'loop',
    });
    expect([
      ucodec.decode(hex('e4'), 'Mine'),
      ucodec.decode(hex('6180'), 'runes'),
      ucodec.decode(hex('6162'), 'reversed'),
    ]).toEqual(['д', 'aᚠ', 'ba']);
    expect([toHex(ucodec.encode('ᚠé', 'runes')), ucodec.encodingExists('runes')]).toEqual(['803f', true]);
    expect(thrownBy(() => ucodec.decode(hex(''), 'loop')).code).toBe('ERR_ENCODING_NOT_SUPPORTED');
  });
});
