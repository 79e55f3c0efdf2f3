// iconv-lite's `encodings` table, as programs read it and add to it.
const lite = require('iconv-lite');
const ucodec = require('ucodec');
const { cut, hex, range } = require('../support/bytes');
const { mismatches } = require('../support/mismatches');

lite.getCodec('utf8');

const entryOf = ({ encodings }, name) =>
  typeof encodings[name] === 'string' ? entryOf({ encodings }, encodings[name]) : encodings[name];
const namesOfType = (type) => Object.keys(lite.encodings).filter((name) => entryOf(lite, name).type === type);

test("single-byte entries have iconv-lite's type and characters", () => {
  const whole = ({ type, chars }) => type + (chars.length === 128 ? String.fromCharCode(...range(0, 127)) : '') + chars;
  const names = namesOfType('_sbcs');
  expect(names.length).toBeGreaterThan(300);
  expect(
    mismatches(
      names,
      (name) => whole(entryOf(ucodec, name)),
      (name) => whole(entryOf(lite, name)),
    ),
  ).toEqual([]);
});

test('a built-in multi-byte table can be read, by iconv-lite too', () => {
  expect(namesOfType('_dbcs').filter((name) => entryOf(ucodec, name).type !== '_dbcs')).toEqual([]);
  lite.encodings.borrowed = { type: '_dbcs', table: ucodec.encodings.eucjp.table };
  expect(lite.decode(hex('61 a4a2 8eb1 8fb0a1'), 'borrowed')).toBe('aあｱ丂');
});

test('a table of its own converts as in iconv-lite, in any chunks', () => {
  const definition = {
    type: '_dbcs',
    table: () => [
      ['0', '\0', 127],
      ['8140', 'あ', 2, '𠮷\u0fffか゚かあ'],
      ['8fa1a1', '丂'],
    ],
    encodeAdd: { '¥': 0x5c },
    encodeSkipVals: [{ from: 0x8140, to: 0x8140 }],
  };
  lite.encodings.mine = ucodec.encodings.mine = definition;
  const [bytes, text] = [hex('61 8140 8142 8143 8144 8fa1a1 8130 ff 81'), 'aあぃ𠮷か゚かx丂¥😀é か'];
  expect(ucodec.decode(bytes, 'mine')).toBe(lite.decode(bytes, 'mine'));
  expect(ucodec.encode(text, 'mine')).toEqual(lite.encode(text, 'mine'));

  const [decoder, encoder] = [ucodec.getDecoder('mine'), ucodec.getEncoder('mine')];
  expect(cut(bytes, [1]).map(decoder.write).join('') + decoder.end()).toBe(lite.decode(bytes, 'mine'));
  expect(Buffer.concat([...cut(text, [1]).map(encoder.write), encoder.end()])).toEqual(lite.encode(text, 'mine'));
});

test('a built-in entry can be built on, or changed', () => {
  ucodec.encodings.sjiswithdash = { type: 'shiftjis', encodeAdd: { '–': 0x815c } };
  expect(ucodec.encode('あ–', 'sjis-with-dash')).toEqual(hex('82a0 815c'));
  ucodec.encodings.mik.chars = '☺'.repeat(128);
  expect(ucodec.decode(hex('80'), 'mik')).toBe('☺');
});
