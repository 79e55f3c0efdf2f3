// Inputs written from faults that users reported in other tools. Each chunk is one streaming call.
const { buffer } = require('node:stream/consumers');
const { Readable } = require('node:stream');
const { Decoder, Encoder, Iconv, StringDecoder, TextDecoder } = require('ucodec');
const { hex, toHex } = require('./support/bytes');

const stream = { stream: true };
const decodeAll = (decoder, chunks) =>
  chunks.map((chunk) => decoder.decode(hex(chunk), stream)).join('') + decoder.decode();
const encodeAll = (encoder, texts) =>
  toHex(Buffer.concat([...texts.map((text) => encoder.encode(text, stream)), encoder.encode()]));
const pipeAll = async (iconv, chunks) => toHex(await buffer(Readable.from(chunks.map(hex)).pipe(iconv)));
const withCode = (code) => expect.objectContaining({ code });

const JOINED_WORDS = '1b2442327135441b2842 1b24423b714e411b2842';

test.each([
  ['windows-1252 is not Latin-1', 'windows-1252', ['93546561942097208034'], '“Tea” — €4'],
  ['controls are not rotated', 'shift_jis', ['611c627f630d0a1a'], 'a\x1cb\x7fc\r\n\x1a'],
  ['euc-kr has the extended Hangul', 'euc-kr', ['8c63bee4209b58'], '똠얌 쌰'],
  ['an ASCII byte after a bad lead is read again', 'big5', ['5b855d2c'], '[\ufffd],'],
  ['gbk reads four-byte codes', 'gbk', ['b2e89439bb35'], '茶🍵'],
  ['iso-8859-16 exists', 'iso-8859-16', ['427261ba6f762c20fe6172e3'], 'Brașov, țară'],
  ['only the first BOM goes, even in pieces', 'utf-8', ['', 'efbb', 'bf', 'efbbbf7a'], '\ufeffz'],
  ['a lone surrogate is replaced', 'utf-16le', ['6d003cd8', '6e00'], 'm\ufffdn'],
  ['escapes back to back are an error', 'iso-2022-jp', [JOINED_WORDS], '会議\ufffd資料'],
])('TextDecoder: %s', (_, label, chunks, text) => {
  expect(decodeAll(new TextDecoder(label), chunks)).toBe(text);
});

test.each([
  ['joined mail words read cleanly', 'iso-2022-jp', [JOINED_WORDS], '会議資料'],
  [
    'the shift state outlives a chunk',
    'iso-2022-jp',
    ['52653a201b', '24424c40467c', '244e4d3d446a1b2842'],
    'Re: 明日の予定',
  ],
  ["NEC's row 13 is read", 'iso-2022-jp', ['1b24422d2530462d6a1b2842'], '⑤案㈱'],
  ["Outlook's Korean label is CP949", 'ks_c_5601-1987', ['4d656d6f208c63bee4'], 'Memo 똠얌'],
  ['EBCDIC is read', 'cp037', ['d7c1e840baf0f7bb405bf1f94bf5f05a'], 'PAY [07] $19.50!'],
  ['EBCDIC keeps NL apart from LF', 'ibm-1047', ['c115c225c3'], 'A\x85B\nC'],
  ['a chunk may end between SO and SI', 'ibm-930', ['c1f10e', '455b45', '910fc2f2'], 'A1大阪B2'],
  ['a split astral character keeps both surrogates', 'gb18030', ['9439bb', '35'], '🍵'],
  ['JIS X 0213 is read', 'Shift_JIS-2004', ['987382e982f5'], '𠮟るか゚'],
  [
    'a plus is a digit in an IMAP run',
    'utf-7-imap',
    ['26424238', '4550675248424549454d412d20262d20436f'],
    'Почта & Co',
  ],
])('Decoder: %s', (_, encoding, chunks, text) => {
  expect(decodeAll(new Decoder(encoding), chunks)).toBe(text);
});

test('Decoder: a strict one tells bad bytes from a real U+FFFD', () => {
  const decoder = new Decoder('utf-8', { fatal: true });
  expect(decoder.decode(hex('6f6befbfbd'), stream)).toBe('ok\ufffd');
  expect(() => decoder.decode(hex('c06b'), stream)).toThrow(withCode('EILSEQ'));
});

test.each([
  ['z/OS UNIX gets its line feed', 'ibm-1047', { swapLfNl: true }, ['ls\n', 'pwd\n'], '93a21597a68415'],
  ['the wave dash is written', 'shift_jis', {}, ['9時〜5時'], '398e9e8160358e9e'],
  ['one code point gives one question mark', 'windows-1252', {}, ['go \ud83d', '\ude80!'], '676f203f21'],
  ['an invisible character does not vanish', 'iso-8859-1', {}, ['ñ\u200bЖ.'], 'f13f3f2e'],
  ['references stand in', 'iso-8859-1', { unmappable: 'html' }, ['å→🌲'], 'e52623383539343b26233132373739343b'],
  ['a split surrogate pair is joined', 'utf-8', {}, ['a\ud83e', '', '\udd8ab'], '61f09fa68a62'],
  ['precomposed Vietnamese is taken apart', 'windows-1258', {}, ['Huế'], '4875eaec'],
])('Encoder: %s', (_, encoding, options, texts, bytes) => {
  expect(encodeAll(new Encoder(encoding, options), texts)).toBe(bytes);
});

test('Encoder: a strict one tells a loss from a real question mark', () => {
  const encoder = new Encoder('windows-1251', { fatal: true });
  expect(toHex(encoder.encode('да? ', stream))).toBe('e4e03f20');
  expect(() => encoder.encode('ñ', stream)).toThrow(withCode('EILSEQ'));
});

test('Iconv: the byte order outlives a chunk', async () => {
  expect(await pipeAll(new Iconv('UTF-16', 'UTF-8'), ['fffe69006400', '2c006e00'])).toBe('69642c6e');
});

test('Iconv: input that ends inside a character is an error', async () => {
  await expect(pipeAll(new Iconv('EUC-JP', 'UTF-8'), ['a4a2', 'a4'])).rejects.toEqual(withCode('EINVAL'));
});

test('Iconv: //TRANSLIT drops accents without adding punctuation', async () => {
  const output = await pipeAll(new Iconv('UTF-8', 'ASCII//TRANSLIT'), [toHex('Crème brûlée, Straße')]);
  expect(output).toBe(toHex('Creme brulee, Strasse'));
});

test('StringDecoder: the count of replacements does not depend on the chunks', () => {
  const decoder = new StringDecoder('utf8');
  expect(['f5', 'a0', 'c9'].map((chunk) => decoder.write(hex(chunk))).join('') + decoder.end()).toBe(
    '\ufffd'.repeat(3),
  );
});
