// Long input goes through an engine's runs, and input that comes a unit at a time through its plain logic.
const { decode, Decoder, encode, Encoder } = require('ucodec');
const { cut } = require('../support/bytes');
const { firstDifference } = require('../support/mismatches');
const { fc, holds } = require('../support/properties');

const stream = { stream: true };

describe.each([
  ['IBM930', 'default', '日本語かなｶ'],
  ['ibm-1390', 'default', '日本かか゚æ̀˩˥'],
  ['ISO-2022-KR', 'default', '한국어'],
  ['ISO-2022-CN', 'default', '中文體'],
  ['EUC-JISX0213', 'default', '日本かか゚æ̀˩˥𠮟'],
  ['big5-hkscs', 'default', '中文ÊÊ̄'],
  ['utf-7', 'default', 'мир日本😀+'],
  ['utf-7-imap', 'default', 'мир日本😀&'],
  ['UTF-7', 'gnu', 'мир日本😀+'],
  ['UTF-7-IMAP', 'gnu', 'мир日本😀&'],
  ['utf-32le', 'default', 'мир日本😀'],
  ['utf-32be', 'default', 'мир日本😀'],
])('%s (%s)', (name, dialect, letters) => {
  const wordOf = (characters) => fc.array(fc.constantFrom(...characters), { maxLength: 12 });
  const word = fc.oneof(
    { arbitrary: wordOf(letters), weight: 20 },
    { arbitrary: wordOf('a1 -.\n'), weight: 20 },
    wordOf('\0\x0e\x1b\ud800'),
  );
  const texts = fc.array(word, { maxLength: 80, size: 'max' }).map((words) => words.flat().join(''));
  const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0x0e, 0x0f, 0x1b, 0x20, 0x2b, 0x2d, 0x41, 0xd8, 0xff)), {
    maxLength: 3,
  });

  test('runs give what the plain logic gives', () => {
    holds(60, [texts, damage], (text, changes) => {
      const encoder = new Encoder(name, { dialect });
      const bytes = Buffer.concat([...cut(text, [1]).map((unit) => encoder.encode(unit, stream)), encoder.encode()]);
      expect(firstDifference(encode(text, name, { dialect }), bytes)).toBeUndefined();

      for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
      const options = { dialect, invalid: ({ offset }) => `<${offset}>` };
      const decoder = new Decoder(name, options);
      const pieces = [...cut(bytes, [1]).map((byte) => decoder.decode(byte, stream)), decoder.decode()];
      expect(firstDifference(decode(bytes, name, options), pieces.join(''))).toBeUndefined();
    });
  });
});
