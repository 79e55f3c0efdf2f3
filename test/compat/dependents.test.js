// Packages that depend on iconv-lite, running on ucodec as they would under an npm override.
jest.mock('iconv-lite', () => require('ucodec'));

const { createRequire } = require('node:module');
const path = require('node:path');
const { PassThrough, Readable } = require('node:stream');
const bodyParser = require('body-parser');
const libmime = require('libmime');
const rawBody = require('raw-body');
const { hex, toHex } = require('../support/bytes');

const mysqlStrings = require(path.join(path.dirname(require.resolve('mysql2')), 'lib/parsers/string.js'));

test.each(['raw-body', 'body-parser', 'libmime', 'mysql2'])('%s gets the iconv-lite that is replaced here', (name) => {
  expect(createRequire(require.resolve(name)).resolve('iconv-lite')).toBe(require.resolve('iconv-lite'));
});

test('raw-body decodes a split body, also in EBCDIC, and answers 415 for an unknown charset', async () => {
  const body = (...chunks) => Readable.from(chunks.map(hex), { objectMode: false });
  expect([await rawBody(body('82', 'a0'), 'shift_jis'), await rawBody(body('c8c9'), 'cp037')]).toEqual(['あ', 'HI']);
  await expect(rawBody(body(), 'nope')).rejects.toMatchObject({ status: 415 });
});

test('body-parser reads JSON in UTF-16 and text in any charset, and refuses an unknown one', async () => {
  const parse = (parser, type, bytes) =>
    new Promise((resolve) => {
      const request = Object.assign(Readable.from([bytes], { objectMode: false }), {
        headers: { 'content-type': type, 'content-length': String(bytes.length) },
        socket: new PassThrough(),
        complete: false,
      });
      request.on('end', () => (request.complete = true));
      parser(request, {}, (error) => resolve(error?.status ?? request.body));
    });
  expect(
    await parse(bodyParser.json(), 'application/json; charset=utf-16', Buffer.from('\ufeff{"a":"é"}', 'utf16le')),
  ).toEqual({ a: 'é' });
  expect(await parse(bodyParser.text(), 'text/plain; charset=ibm1047', hex('c8c9'))).toBe('HI');
  expect(await parse(bodyParser.text(), 'text/plain; charset=__proto__', hex('61'))).toBe(415);
});

test('libmime decodes words, and falls back to UTF-8 for an unknown charset', () => {
  expect(libmime.decodeWords('=?koi8-r?B?xME=?= =?ks_c_5601-1987?Q?=8Cc?= =?x-none?Q?=C3=A9?=')).toBe('да똠é');
});

test("mysql2's cached decoders read field after field, and its encoders write values", () => {
  const field = (bytes, name) => mysqlStrings.decode(hex(bytes), name, 0, hex(bytes).length);
  expect([field('82', 'sjis'), field('82a0', 'sjis'), field('eda0bd edb880', 'cesu8'), field('c8c9', 'cp037')]).toEqual(
    ['\ufffd', 'あ', '😀', 'HI'],
  );
  expect(['koi8r', 'utf16-le', 'cesu8'].map((name) => toHex(mysqlStrings.encode('д', name)))).toEqual([
    'c4',
    '3404',
    'd0b4',
  ]);
});
