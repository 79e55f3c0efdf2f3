// WebAssembly against the addon, which the other tests hold to their oracles, and ucodec/small against both.
const liteEncodings = require('iconv-lite/encodings');
const { listEncodings } = require('ucodec');
const { inChild } = require('../support/child');
const { ONE_OF_EACH_KIND } = require('../support/kinds');
const { declaration } = require('../support/texts');

function onBoth(main, ...args) {
  return ['wasm', 'native'].map((backend) => inChild(main, { args, env: { UCODEC_BACKEND: backend } }));
}

/** By charset, a digest of what every byte and pair, and some longer codes, mean, and of how all of that is written. */
function digestTables(ucodec, charsets, entry) {
  const { decode, encode } = entry ? require(entry) : ucodec;
  const digest = (...parts) =>
    parts.reduce((hash, part) => hash.update(part), require('node:crypto').createHash('sha1'));
  const singles = Array.from({ length: 256 }, (_, byte) => byte);
  const upper = singles.slice(0xa1);
  const pairs = singles.slice(0x80).flatMap((lead) => singles.slice(0x30).flatMap((trail) => [lead, trail, 0x40]));
  const longer = upper
    .filter((row) => row % 4 === 0)
    .flatMap((row) => upper.flatMap((cell) => [0x8f, row, cell, 0x8e, 0xa2, row, cell, row, 0x35, cell, 0x35]));
  const shifted = singles.slice(0x40).flatMap((lead) => singles.slice(0x40).flatMap((trail) => [lead, trail]));
  const many = Buffer.from([...singles, 0x0f, ...pairs, ...longer, 0x0e, ...shifted]);
  const others = String.fromCharCode(...Array(0x2700).keys());
  return charsets.map(([name, dialect]) => {
    const options = { dialect, unmappable: 'skip' };
    const isSingleByte =
      decode(many.subarray(0, 256), name, options).length === 256 && encode('日ア한', name, options).length === 0;
    const text = decode(isSingleByte ? many.subarray(0, 256) : many, name, { dialect });
    return `${name} ${digest(text, encode(text + others, name, options)).digest('hex')}`;
  });
}

test.each(['default', 'web', 'gnu', 'windows', 'mysql', 'icu'])(
  'every charset of the %s dialect has the same table',
  (dialect) => {
    const charsets = listEncodings({ dialect }).map((name) => [name, dialect]);
    const [wasm, native] = onBoth(digestTables, charsets);
    expect(wasm.length).toBeGreaterThan(30);
    expect(wasm).toEqual(native);
  },
);

test("ucodec/small has the web's and iconv-lite's charsets, with the same tables", () => {
  const lite = Object.keys(liteEncodings).filter((name) => !/^(_|defaultEncoding)/.test(name));
  const charsets = [...listEncodings({ dialect: 'web' }).map((name) => [name, 'web']), ...lite.map((name) => [name])];
  const env = { UCODEC_BACKEND: 'native' };
  const small = inChild(digestTables, { args: [charsets, require.resolve('ucodec/small')], env });
  expect(small).toEqual(inChild(digestTables, { args: [charsets], env }));
});

test('ucodec/small says what it lacks', () => {
  const small = require('ucodec/small');
  expect(() => small.decode(Buffer.alloc(1), 'ibm-930')).toThrow(/ucodec\/small has only/);
  expect(() => small.encode('é', 'ascii', { unmappable: 'translit' })).toThrow(/unmappable/);
  expect(small.detect).toBeUndefined();
});

test('an input of several slices gives the same output, and the same place for a fault', () => {
  const convertLong = ({ byteLength, convert, decode, encode, encodeInto, isValid }, kinds) => {
    const digest = (data) => require('node:crypto').createHash('sha1').update(data).digest('hex');
    const outcome = (action) => {
      try {
        const result = action();
        return typeof result === 'string' || Buffer.isBuffer(result) ? digest(result) : result;
      } catch ({ code, offset, codePoint, bytes }) {
        return { code, offset, codePoint, bytes };
      }
    };
    // The odd length moves each character across the end of a slice.
    const text = 'aé日本😀か\u309aЖ\n-한'.repeat(23_000);
    return kinds.map(([name, dialect]) => {
      const bytes = encode(text, name, { dialect, unmappable: 'skip' });
      const known = decode(bytes, name, { dialect });
      const damaged = Buffer.concat([bytes, Buffer.from('ff1b80d8ff', 'hex')]);
      const room = Buffer.alloc(Math.max(0, bytes.length - 7));
      return [
        name,
        digest(bytes),
        digest(known),
        outcome(() => decode(damaged, name, { dialect, fatal: true })),
        outcome(() => decode(damaged, name, { dialect, invalid: ({ offset }) => `<${offset}>` })),
        outcome(() => encode(`${known}\u{10fffd}`, name, { dialect, fatal: true })),
        outcome(() => convert(damaged, name, 'utf-16be', { dialect })),
        outcome(() => [encodeInto(known, name, room, { dialect }), digest(room)]),
        outcome(() => [byteLength(known, name, { dialect }), isValid(bytes, name, { dialect })]),
      ];
    });
  };
  const [wasm, native] = onBoth(convertLong, ONE_OF_EACH_KIND);
  expect(wasm).toEqual(native);
});

test('detection gives the same answers', () => {
  const samples = Object.entries({
    jpn: 'euc-jp',
    rus: 'koi8-r',
    ces: 'cp852',
    kor: 'euc-kr',
    fra: 'cp500',
    ell_monotonic: 'utf-16be',
  });
  const detectAll = ({ detect, encode }, texts) =>
    texts.flatMap(([text, name]) =>
      [8, 40, 2000]
        .map((length) => detect(encode(text.slice(0, length), name)))
        .concat(detect(encode(text.repeat(300), name))),
    );
  const [wasm, native] = onBoth(
    detectAll,
    samples.map(([language, name]) => [declaration(language).slice(0, 2000), name]),
  );
  expect(wasm).toEqual(native);
});
