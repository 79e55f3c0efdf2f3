// Whatever iconv-lite converts without loss, the default dialect converts alike.
const lite = require('iconv-lite');
const { decode, encode, encodingExists } = require('ucodec');
const { range, toHex } = require('../support/bytes');
const { firstDifference, mismatches } = require('../support/mismatches');
const { holds, trickyBytes, trickyText } = require('../support/properties');
const { BMP, IDEOGRAPHIC_PLANE } = require('../support/texts');

lite.getCodec('utf8');
const NAMES = Object.keys(lite.encodings).filter((name) => !name.startsWith('_'));
const CODECS = NAMES.filter((name) => typeof lite.encodings[name] !== 'string');
const isTable = (name) => 'decodeBuf' in lite.getCodec(name) || 'decodeTables' in lite.getCodec(name);

// GB18030-2022 moved these from private use to their own code points.
const CHANGED_IN_2022 =
  'a6d9 a6da a6db a6dc a6dd a6de a6df a6ec a6ed a6f3 fe59 fe61 fe66 fe67 fe6d fe7e fe90 fea0'.split(' ');

const SINGLES = range(0, 0xff).map((byte) => Buffer.of(byte));
const PAIRS = range(0x8100, 0xfeff).map((pair) => Buffer.of(pair >> 8, pair));

function codesOf(name) {
  if (!('decodeTables' in lite.getCodec(name))) return SINGLES;
  const triples = name === 'eucjp' ? PAIRS.map((pair) => Buffer.of(0x8f, ...pair)) : [];
  const isUnchanged = (code) => !/^(gb|cp936)/.test(name) || !CHANGED_IN_2022.includes(toHex(code));
  return [...SINGLES, ...PAIRS.filter(isUnchanged), ...triples];
}

test('all 414 names open, and mean what their codec means', () => {
  expect(NAMES).toHaveLength(414);
  expect(NAMES.filter((name) => !encodingExists(name))).toEqual([]);
  const codecOf = (name) => (typeof lite.encodings[name] === 'string' ? codecOf(lite.encodings[name]) : name);
  const sample = Buffer.concat([...SINGLES, ...PAIRS.slice(8000, 9000)]);
  expect(NAMES.filter((name) => decode(sample, name) !== decode(sample, codecOf(name)))).toEqual([]);
});

describe.each(CODECS.filter(isTable))('%s', (name) => {
  test('reads each code that iconv-lite reads', () => {
    const codes = codesOf(name).filter((code) => !lite.decode(code, name).includes('\ufffd'));
    expect(codes.length).toBeGreaterThan(120);
    expect(
      mismatches(
        codes,
        (code) => decode(code, name),
        (code) => lite.decode(code, name),
      ),
    ).toEqual([]);
  });

  test('writes each character that iconv-lite writes, as the same code or an equivalent one', () => {
    const isWide = 'decodeTables' in lite.getCodec(name);
    const candidates = isWide ? [...BMP, ...IDEOGRAPHIC_PLANE] : [...lite.decode(Buffer.concat(SINGLES), name)];
    const held = candidates.filter((text) => text !== '\ufffd' && lite.decode(lite.encode(text, name), name) === text);
    const written = (text) => {
      const [ours, theirs] = [encode(text, name), lite.encode(text, name)];
      const isChanged = /^(gb|cp936)/.test(name) && CHANGED_IN_2022.includes(toHex(ours));
      return ours.equals(theirs) || isChanged ? text : lite.decode(ours, name);
    };
    expect(mismatches(held, written, (text) => text)).toEqual([]);
  });
});

test('windows-1252 has no meaning for the bytes that iconv-lite has none for', () => {
  expect(decode(Buffer.concat(SINGLES), 'cp1252')).toBe(lite.decode(Buffer.concat(SINGLES), 'cp1252'));
});

describe.each(CODECS.filter((name) => /^(utf|ucs|cesu)/.test(name)))('%s', (name) => {
  test('writes and reads all of Unicode as iconv-lite does', () => {
    const text = [...BMP, ...IDEOGRAPHIC_PLANE].join('');
    expect(firstDifference(encode(text, name), lite.encode(text, name))).toBeUndefined();
    expect(firstDifference(decode(lite.encode(text, name), name), text)).toBeUndefined();
  });

  test('follows iconv-lite on mixed text, with and without a BOM', () => {
    holds(200, [trickyText], (tricky) => {
      // iconv-lite drops U+FEFF at the start of each UTF-7 run.
      const text = tricky.toWellFormed().replaceAll('\ufeff', name.startsWith('utf7') ? '' : '\ufeff');
      for (const options of [
        undefined,
        { addBOM: true },
        { addBOM: false, defaultEncoding: `${name.slice(0, 5)}be` },
      ]) {
        if (options?.defaultEncoding && !/^utf(16|32)$/.test(name)) continue;
        const bytes = lite.encode(text, name, { ...options });
        expect(toHex(encode(text, name, options))).toBe(toHex(bytes));
        expect(decode(bytes, name, options)).toBe(lite.decode(bytes, name, options).toWellFormed());
      }
    });
  });
});

test.each(['base64', 'hex', 'binary'])('%s spells bytes as iconv-lite does, and parses them back', (name) => {
  holds(100, [trickyBytes], (bytes) => {
    const text = lite.decode(bytes, name);
    expect(decode(bytes, name)).toBe(text);
    expect(toHex(encode(text, name))).toBe(toHex(bytes));
  });
});
