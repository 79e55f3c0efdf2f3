const { once } = require('node:events');
const { Readable, Writable, pipeline } = require('node:stream');
const { setTimeout: sleep } = require('node:timers/promises');
const { convertStream, decodeStream, encodeStream, Iconv, TextDecoderStream } = require('ucodec');
const { hex } = require('../support/bytes');

const BYTES = [hex('6162'), hex('6364'), hex('65ff66')];
const STREAMS = [
  ['convertStream', () => convertStream('sjis', 'utf8', { fatal: true }), BYTES],
  ['convertStream at its end', () => convertStream('sjis', 'utf8', { fatal: true }), [hex('616263'), hex('646582')]],
  ['decodeStream', () => decodeStream('sjis', { fatal: true }), BYTES],
  ['encodeStream', () => encodeStream('ascii', { fatal: true }), ['ab', 'cde', 'éf']],
  ['Iconv', () => new Iconv('utf-8', 'latin1'), BYTES],
];

async function readAll(stream, pause = () => {}) {
  let text = '';
  try {
    for await (const chunk of stream) {
      text += chunk;
      await pause();
    }
  } catch (error) {
    return [text, error.name];
  }
  return [text];
}

describe.each(STREAMS)('%s gives all the output before a fault, and then the error', (_name, open, chunks) => {
  const expected = ['abcde', 'ConversionError'];
  const filled = (stream = open()) => {
    for (const chunk of chunks) stream.write(chunk);
    return stream.end();
  };

  test('to for await', async () => expect(await readAll(filled())).toEqual(expected));

  test('to a slow reader in a pipeline', async () => {
    const stream = pipeline(Readable.from(chunks), open(), () => {});
    expect(await readAll(stream, () => sleep(2))).toEqual(expected);
  });

  test.each([true, false])('to a reader who comes late (listening for errors: %s)', async (listens) => {
    const stream = filled();
    if (listens) stream.on('error', () => {});
    await sleep(5);
    expect(await readAll(stream)).toEqual(expected);
  });

  test('to a destination that pushes back', async () => {
    let text = '';
    const write = (chunk, _encoding, done) => setTimeout(done, 2, null, (text += chunk));
    const stream = open();
    stream.pipe(new Writable({ highWaterMark: 1, write }));
    const [error] = await once(filled(stream), 'error');
    expect([text, error.name]).toEqual(expected);
  });

  test('the error alone reaches a program that never reads, or that waits for more than there is', async () => {
    const waiting = open();
    waiting.on('readable', () => waiting.read(100));
    const errors = await Promise.all([once(filled(), 'error'), once(filled(waiting), 'error')]);
    expect(errors.map(([error]) => error.name)).toEqual(['ConversionError', 'ConversionError']);
  });
});

test('TextDecoderStream gives every chunk before the faulty one, which the standard drops', async () => {
  const stream = ReadableStream.from(BYTES).pipeThrough(new TextDecoderStream('sjis', { fatal: true }));
  expect(await readAll(stream, () => sleep(2))).toEqual(['abcd', 'TypeError']);
});
