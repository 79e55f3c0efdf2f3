const { once } = require('node:events');
const { Readable, Transform } = require('node:stream');
const { buffer } = require('node:stream/consumers');
const lite = require('iconv-lite');
const { convertAsync, convertStream, decodeStream, encodeStream } = require('ucodec');
const { cut, hex, toHex } = require('../support/bytes');
const { firstDifference } = require('../support/mismatches');
const { declaration } = require('../support/texts');

const bytes = lite.encode(declaration('jpn'), 'sjis');
const text = lite.decode(bytes, 'sjis');

describe('the Transforms', () => {
  test('join characters that chunks split', async () => {
    expect(
      (
        await Readable.from(cut(bytes, [7]))
          .pipe(decodeStream('sjis'))
          .toArray()
      ).join(''),
    ).toBe(text);
    expect(toHex(await buffer(Readable.from(cut(text, [7])).pipe(encodeStream('sjis'))))).toBe(toHex(bytes));
    expect(String(await buffer(Readable.from(cut(bytes, [7])).pipe(convertStream('sjis', 'utf8'))))).toBe(text);
  });

  test('flush the closing escape, and a cut character', async () => {
    expect(toHex(await buffer(encodeStream('iso-2022-jp').end('あ')))).toBe('1b244224221b2842');
    expect(await decodeStream('sjis').end(hex('82')).toArray()).toEqual(['\ufffd']);
  });

  test('fail with the offset in the stream, after the output that came before it', async () => {
    const stream = convertStream('sjis', 'utf8', { fatal: true });
    const output = [];
    stream.on('data', (chunk) => output.push(chunk.toString()));
    stream.write(hex('6162'));
    stream.write(hex('63ff'));
    expect([(await once(stream, 'error'))[0].offset, output]).toEqual([3, ['ab', 'c']]);
  });

  test('honour back-pressure', () => {
    const stream = convertStream('latin1', 'utf8', { highWaterMark: 16 });
    let writes = 0;
    while (stream.write(Buffer.alloc(8)) && writes < 100) writes++;
    expect([stream instanceof Transform, writes < 8]).toEqual([true, true]);
  });

  test("take a charset as defaultEncoding, which Node's streams would refuse", async () => {
    const options = { defaultEncoding: 'utf-16be' };
    expect(await decodeStream('utf-16', options).end(hex('3042')).toArray()).toEqual(['あ']);
    expect(String(await buffer(convertStream('utf-16', 'utf-8', options).end(hex('3042'))))).toBe('あ');
  });
});

describe('convertAsync', () => {
  const times = 2500;
  const large = Buffer.alloc(bytes.length * times, bytes);

  test('converts an input of several slices while the event loop turns', async () => {
    let turned = false;
    setImmediate(() => (turned = true));
    const output = await convertAsync(large, 'sjis', 'utf8');
    expect(turned).toBe(true);
    expect(firstDifference(output, Buffer.alloc(Buffer.byteLength(text) * times, text))).toBeUndefined();
  });

  test('rejects rather than throws', async () => {
    await expect(convertAsync(bytes, 'nope', 'utf8')).rejects.toMatchObject({ code: 'ERR_ENCODING_NOT_SUPPORTED' });
    await expect(convertAsync('text', 'utf8', 'utf8')).rejects.toMatchObject({ code: 'ERR_INVALID_ARG_TYPE' });
    const damaged = Buffer.concat([large, hex('ff')]);
    await expect(convertAsync(damaged, 'sjis', 'utf8', { fatal: true })).rejects.toMatchObject({
      code: 'EILSEQ',
      offset: large.length,
    });
  });

  test('takes the options of convert', async () => {
    expect(toHex(await convertAsync(hex(''), 'utf8', 'utf16'))).toBe('fffe');
    expect(
      String(await convertAsync(hex('ff c3a9'), 'utf8', 'ascii', { invalid: () => '!', unmappable: 'translit' })),
    ).toBe('!e');
  });

  test.each(['before', 'during'])('stops for a signal that aborts %s the work', async (when) => {
    const controller = new AbortController();
    if (when === 'before') controller.abort('enough');
    const result = convertAsync(large, 'sjis', 'utf8', { signal: controller.signal });
    controller.abort('enough');
    await expect(result).rejects.toMatchObject({ name: 'AbortError', code: 'ABORT_ERR', cause: 'enough' });
  });
});
