const { once } = require('node:events');
const http = require('node:http');
const zlib = require('node:zlib');
const lite = require('iconv-lite');
const { decodeAuto, decodeResponse } = require('ucodec');
const { cut, hex } = require('../support/bytes');

const RUSSIAN = 'Съешь же ещё этих мягких французских булок, да выпей чаю. Все люди рождаются свободными и равными.';
const JAPANESE = 'すべての人間は、生まれながらにして自由であり、かつ、尊厳と権利とについて平等である。';
const labelled = (bytes, label, options) =>
  decodeAuto(bytes, { contentType: `text/html; charset=${label}`, ...options });

describe('decodeAuto with a Content-Type', () => {
  test.each([
    ['ж', 'koi8-r'],
    ['ż', 'iso-8859-13'],
    ['plain', 'utf-8'],
    ['', 'shift_jis'],
    ['Ні', 'windows-1251'],
    ['раз', 'ibm866'],
    ['模式', 'gbk'],
    ['a', 'utf-16le'],
    ['中', 'utf-16be'],
    ['あかさたなはまやらわあかさたな', 'utf-16le'],
    ['a\0b', 'utf-8'],
    ['╔═╗', 'cp437'],
    [`{<■${'─'.repeat(60)}■>}`, 'cp437'],
    ['«»'.repeat(30), 'windows-1252'],
    ['<meta charset=koi8-r>да', 'windows-1251'],
    [RUSSIAN, 'iso-8859-5'],
  ])('believes that %j is in %s', (text, label) => {
    const result = labelled(lite.encode(text, label), label);
    expect(result).toEqual({ text, encoding: label, confidence: expect.any(Number), source: 'header' });
  });

  test.each([
    ['café', 'utf-8', 'windows-1252'],
    ['да', 'utf-8', 'windows-1251'],
    ['日本', 'utf-8', 'shift_jis'],
    ['Un café, s’il vous plaît', 'windows-1252', 'utf-8'],
    [RUSSIAN, 'windows-1251', 'windows-1252'],
    [RUSSIAN, 'koi8-r', 'windows-1251'],
    [RUSSIAN, 'utf-16le', 'utf-8'],
    [JAPANESE, 'euc-jp', 'shift_jis'],
    ['<p>Nothing but ASCII here.</p>', 'ascii', 'utf-16le'],
    ['<meta charset=iso-8859-13>1 ż 2', 'iso-8859-13', 'utf-8'],
  ])('finds %j in %s, though it is called %s', (text, encoding, label) => {
    expect(labelled(lite.encode(text, encoding), label)).toMatchObject({ text, overruled: label });
  });

  test('a BOM beats the header', () => {
    expect(labelled(hex('efbbbf 61'), 'koi8-r')).toMatchObject({ text: 'a', source: 'bom', overruled: 'koi8-r' });
    expect(labelled(hex('feff 0061'), 'utf-16')).toMatchObject({ text: 'a', encoding: 'utf-16be' });
  });

  test('a label means what it does to browsers, unless they refuse it', () => {
    expect(labelled(hex('93 80'), '"ISO-8859-1"')).toMatchObject({ text: '“€', encoding: 'windows-1252' });
    expect(labelled(hex('1b242943 0e 3021 0f'), 'iso-2022-kr').text).toBe('가');
  });

  test.each(['nope', 'base64', '../utf-8', '""', 'replacement'])('the label %s is ignored', (label) => {
    const bytes = lite.encode(RUSSIAN, 'koi8-r');
    expect(labelled(bytes, label)).toStrictEqual(decodeAuto(bytes));
  });

  test('a little damage does not overrule the header, and follows the policy', () => {
    const bytes = Buffer.concat([Buffer.from(RUSSIAN), hex('ff')]);
    expect(labelled(bytes, 'utf-8')).toMatchObject({ text: `${RUSSIAN}\ufffd`, source: 'header', confidence: 0.5 });
    expect(() => labelled(bytes, 'utf-8', { fatal: true })).toThrow(`at byte ${bytes.length - 1}`);
  });

  test.each(['utf-8', 'latin1'])('binary data that is called %s is still refused', (label) => {
    expect(() => labelled(zlib.gzipSync(RUSSIAN.repeat(3)), label)).toThrow(/binary/);
  });
});

describe('decodeResponse', () => {
  const body = lite.encode(JAPANESE, 'shift_jis');
  const PACKERS = { identity: (bytes) => bytes, gzip: zlib.gzipSync, br: zlib.brotliCompressSync };
  const server = http.createServer(async (request, response) => {
    const { coding = 'identity', type, cutShort } = Object.fromEntries(new URLSearchParams(request.url.slice(2)));
    response.writeHead(200, { 'content-encoding': coding, ...(type && { 'content-type': type }) });
    for (const chunk of cut(PACKERS[coding](body), [7])) await new Promise((done) => response.write(chunk, done));
    if (cutShort) response.destroy();
    else response.end();
  });
  const get = (query) => fetch(`http://127.0.0.1:${server.address().port}/?${new URLSearchParams(query)}`);
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => server.close().closeAllConnections());

  test.each(Object.keys(PACKERS))('reads a chunked body in the coding %s', async (coding) => {
    const result = await decodeResponse(await get({ coding, type: 'Text/Plain; a="b;c"; Charset="Shift_JIS"' }));
    expect(result).toMatchObject({ text: JAPANESE, encoding: 'shift_jis', source: 'header' });
  });

  test('guesses where the header is missing or wrong', async () => {
    expect((await decodeResponse(await get({}))).text).toBe(JAPANESE);
    const wrong = await get({ type: 'text/plain; charset=utf-8' });
    expect(await decodeResponse(wrong)).toMatchObject({ text: JAPANESE, overruled: 'utf-8' });
  });

  test('rejects a body that breaks off', async () => {
    await expect(get({ cutShort: 1 }).then(decodeResponse)).rejects.toThrow();
  });

  test('reads no body as empty, and leaves the body unread after a wrong argument', async () => {
    expect((await decodeResponse(new Response(null, { status: 204 }))).text).toBe('');
    await expect(decodeResponse(body)).rejects.toMatchObject({ code: 'ERR_INVALID_ARG_TYPE' });
    const response = new Response(body);
    await expect(decodeResponse(response, { language: 'xx' })).rejects.toThrow(/language/);
    expect(response.bodyUsed).toBe(false);
  });
});

describe('minConfidence', () => {
  const doubtful = hex('61 20 e6');

  test('refuses a doubtful guess, and says what it would have been', () => {
    const { encoding, confidence } = decodeAuto(doubtful);
    const error = { code: 'ERR_UCODEC_UNSURE', encoding, confidence, alternatives: expect.any(Array) };
    expect(() => decodeAuto(doubtful, { minConfidence: 0.9 })).toThrow(expect.objectContaining(error));
    expect(decodeAuto(doubtful, { minConfidence: confidence }).encoding).toBe(encoding);
  });

  test('accepts a sure guess, and a header that is believed', () => {
    expect(decodeAuto(lite.encode(RUSSIAN, 'koi8-r'), { minConfidence: 0.9 }).text).toBe(RUSSIAN);
    expect(labelled(doubtful, 'koi8-r', { minConfidence: 0.9 }).text).toBe('a Ф');
  });

  test('holds for a response', async () => {
    const result = decodeResponse(new Response(doubtful), { minConfidence: 0.9 });
    await expect(result).rejects.toMatchObject({ code: 'ERR_UCODEC_UNSURE' });
  });

  test.each([
    ['0.9', 'ERR_INVALID_ARG_TYPE'],
    [90, 'ERR_INVALID_ARG_VALUE'],
    [-1, 'ERR_INVALID_ARG_VALUE'],
    [NaN, 'ERR_INVALID_ARG_VALUE'],
  ])('cannot be %p', (minConfidence, code) => {
    expect(() => decodeAuto(doubtful, { minConfidence })).toThrow(expect.objectContaining({ code }));
  });
});
