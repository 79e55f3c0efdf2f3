// JavaScript that pulls the ground from under a conversion.
const { once } = require('node:events');
const { Worker } = require('node:worker_threads');
const ucodec = require('ucodec');
const { hex, thrownBy, toHex } = require('../support/bytes');
const { inChild, sourceCalling } = require('../support/child');

const { convert, convertAsync, Converter, decode, Decoder, encode, encodeInto, Encoder, TextDecoder } = ucodec;

const detach = (view) => void structuredClone(view.buffer, { transfer: [view.buffer] });
const filled = (size, byte) => new Uint8Array(size).fill(byte);
const inWorker = (main, options) => new Worker(sourceCalling(main), { eval: true, ...options });

describe('buffers', () => {
  test('a detached one is empty, as any kind of view', () => {
    const bytes = filled(8, 97);
    const inputs = [bytes, bytes.buffer, new DataView(bytes.buffer), new Uint16Array(bytes.buffer)];
    detach(bytes);
    expect(inputs.flatMap((input) => [decode(input, 'sjis'), new TextDecoder().decode(input)])).toEqual(
      Array(8).fill(''),
    );
  });

  test.each([
    ['TextDecoder', 'stream', (bytes, options) => new TextDecoder().decode(bytes, options)],
    ['Decoder', 'stream', (bytes, options) => new Decoder('sjis').decode(bytes, options)],
    ['decode', 'fatal', (bytes, options) => decode(bytes, 'sjis', options)],
    ['convert', 'fatal', (bytes, options) => convert(bytes, 'sjis', 'utf8', options).toString()],
  ])("%s finds one empty that an option's getter detached or shrank", (_, option, call) => {
    const large = filled(1 << 20, 97);
    expect(call(large, Object.defineProperty({}, option, { get: () => void (large.length && detach(large)) }))).toBe(
      '',
    );
    const resizable = new ArrayBuffer(1 << 20, { maxByteLength: 1 << 20 });
    expect(
      call(
        new Uint8Array(resizable, 0, 1 << 20),
        Object.defineProperty({}, option, { get: () => resizable.resize(0) }),
      ),
    ).toBe('');
  });

  test('a view follows its resizable buffer', () => {
    const buffer = new ArrayBuffer(4, { maxByteLength: 1 << 20 });
    const view = new Uint8Array(buffer);
    const lengths = [100_000, 3].map((size) => buffer.resize(size) ?? decode(view, 'latin1').length);
    expect(lengths).toEqual([100_000, 3]);
  });

  test('a callback that detaches the input does not change the result', () => {
    const bytes = filled(1 << 20, 97).fill(0xff, 0, 1);
    expect(decode(bytes, 'utf8', { invalid: () => detach(bytes) ?? 'a' }) === 'a'.repeat(1 << 20)).toBe(true);
  });

  test('a callback that detaches the destination gets nothing written', () => {
    const destination = filled(1000, 0);
    expect(
      encodeInto(`é${'a'.repeat(100)}`, 'ascii', destination, { unmappable: () => detach(destination) ?? '' }),
    ).toEqual({ read: 0, written: 0 });
  });

  test('a forged length is not believed', () => {
    const bytes = Object.defineProperties(filled(2, 97), { length: { value: 1e6 }, byteLength: { value: 1e6 } });
    expect(decode(bytes, 'latin1')).toBe('aa');
    expect(() => encodeInto('b'.repeat(500), 'latin1', bytes)).not.toThrow();
  });

  test('shared memory that keeps changing still decodes to well-formed text', async () => {
    const shared = new Uint8Array(new SharedArrayBuffer(4096));
    const worker = inWorker(
      () => {
        const { workerData, parentPort } = require('node:worker_threads');
        const bytes = Buffer.from(workerData.buffer);
        parentPort.postMessage('started');
        for (;;) for (const pattern of ['ed9fbf', 'eda080', 'f09f9880', '3dd800de']) bytes.fill(pattern, 'hex');
      },
      { workerData: shared },
    );
    await once(worker, 'message');
    const results = Array.from({ length: 2000 }, (_, round) =>
      decode(shared, round % 2 ? 'utf8' : 'utf16le').isWellFormed(),
    );
    await worker.terminate();
    expect(results).not.toContain(false);
  });

  test('convertAsync has its input safe at once, or says that it went away', async () => {
    const [small, large] = [filled(1000, 97), filled(20 << 20, 97)];
    const results = [convertAsync(small, 'latin1', 'utf8'), convertAsync(large, 'latin1', 'utf8')];
    [small, large].forEach(detach);
    const [kept, lost] = await Promise.allSettled(results);
    expect([kept.value.toString(), lost.reason.code]).toEqual(['a'.repeat(1000), 'ERR_INVALID_STATE']);
  });
});

describe('callbacks', () => {
  test.each(['iso-2022-jp', 'ISO_2022,locale=ja,version=0'])(
    'what one throws comes through, and the %s decoder starts afresh',
    (name) => {
      const thrown = Symbol('mine');
      const decoder = new Decoder(name, {
        invalid() {
          throw thrown;
        },
      });
      decoder.decode(hex('1b2442'), { stream: true });
      expect(thrownBy(() => decoder.decode(hex('ffff'), { stream: true }))).toBe(thrown);
      expect(decoder.decode(hex('2422'))).toBe('$"');
    },
  );

  test('one cannot use the stream that called it', () => {
    const converter = new Converter('utf8', 'ascii', { unmappable: () => converter.convert(hex('61')).toString() });
    expect(thrownBy(() => converter.convert(hex('c3a9'))).code).toBe('ERR_INVALID_STATE');
    expect(toHex(converter.convert(hex('62')))).toBe('62');
  });

  test('one may convert other things, in the same charsets', () => {
    const unmappable = () =>
      decode(encode('x'.repeat(100), 'sjis', { unmappable }), 'sjis').slice(99) + decode(hex('82a0'), 'sjis');
    expect(toHex(encode('い€う', 'sjis', { unmappable }))).toBe('82a27882a082a4');
  });

  test('endless recursion is a RangeError', () => {
    const invalid = () => decode(hex('ff'), 'utf8', { invalid });
    expect(thrownBy(invalid).name).toBe('RangeError');
  });

  test('an answer that cannot be encoded, or is no string, is an error', () => {
    expect(thrownBy(() => encode('aé', 'ascii', { unmappable: () => 'è' }))).toMatchObject({
      code: 'EILSEQ',
      offset: 1,
      codePoint: 0xe9,
    });
    expect(thrownBy(() => encode('é', 'ascii', { unmappable: () => undefined })).code).toBe('ERR_INVALID_ARG_VALUE');
  });
});

test.each([
  [Decoder, 'decode'],
  [Encoder, 'encode'],
  [Converter, 'convert'],
])('%p refuses a forged receiver', (Class, method) => {
  for (const receiver of [{}, Object.create(Class.prototype), new TextDecoder()]) {
    expect(() => Class.prototype[method].call(receiver)).toThrow(TypeError);
  }
});

describe('workers', () => {
  test('eight build the same table at once', async () => {
    const main = (ucodec) =>
      require('node:worker_threads').parentPort.postMessage(ucodec.decode(ucodec.encode('臺灣', 'big5'), 'big5'));
    const answers = await Promise.all(Array.from({ length: 8 }, () => once(inWorker(main), 'message')));
    expect(answers.flat()).toEqual(Array(8).fill('臺灣'));
  });

  const convertForever = (ucodec) => {
    const again = () => ucodec.convertAsync(Buffer.alloc(3 << 20, 0xe9), 'cp1251', 'utf8').then(again);
    Promise.all([again(), again(), again()]);
    require('node:worker_threads').parentPort.postMessage('started');
  };
  const askForever = (ucodec) => {
    require('node:worker_threads').parentPort.postMessage('started');
    for (;;) ucodec.decode(Buffer.alloc(1000, 0xff), 'utf8', { invalid: () => '' });
  };

  test.each([
    ['convertAsync', convertForever],
    ['a callback', askForever],
  ])('one may be ended in the middle of %s', (_, work) => {
    const main = async (ucodec, source) => {
      for (let round = 0; round < 12; round++) {
        const worker = new (require('node:worker_threads').Worker)(source, { eval: true });
        await require('node:events').once(worker, 'message');
        await require('node:timers/promises').setTimeout(round * 3);
        await worker.terminate();
      }
      return ucodec.decode([0xe9], 'latin1');
    };
    expect(inChild(main, { args: [sourceCalling(work)] })).toBe('é');
  });

  test('the process may exit in the middle of convertAsync', () => {
    const main = (ucodec) => {
      for (const name of ['big5', 'euc-tw', 'SCSU']) ucodec.convertAsync(Buffer.alloc(1 << 20, 0xa4), name, 'gb18030');
      require('node:fs').writeSync(1, '"left"');
      process.exit(0);
    };
    expect(inChild(main)).toBe('left');
  });
});
