const { inspect } = require('node:util');
const vm = require('node:vm');
const { TextDecoder, TextDecoderStream, TextEncoder, TextEncoderStream } = require('ucodec');
const { hex, thrownBy, toHex } = require('../support/bytes');
const { inChild } = require('../support/child');
const { standard } = require('../support/oracles');
const { fc, holds, trickyText } = require('../support/properties');

const stream = { stream: true };
const failure = (action) => ((error) => error && [error.constructor, error.code])(thrownBy(action));
const CLASSES = Object.entries({ TextDecoder, TextEncoder, TextDecoderStream, TextEncoderStream });

describe('TextDecoder', () => {
  test.each([
    '',
    'replacement',
    'iso-2022-kr',
    'utf_8',
    '\xa0utf-8',
    '\vutf-8',
    'utf-8\0',
    '\u212aoi8-r',
    'cp037',
    null,
    8,
  ])('refuses the label %j', (label) => {
    expect(failure(() => new TextDecoder(label))).toEqual([RangeError, 'ERR_ENCODING_NOT_SUPPORTED']);
  });

  test('coerces its arguments as WebIDL does', () => {
    expect(() => new TextDecoder(Symbol('utf-8'))).toThrow(TypeError);
    expect(new TextDecoder({ toString: () => 'L1' }, null).encoding).toBe('windows-1252');
    const decoder = new TextDecoder(undefined, { fatal: 1, ignoreBOM: 'yes' });
    expect([decoder.encoding, decoder.fatal, decoder.ignoreBOM]).toEqual(['utf-8', true, true]);
    expect([decoder.decode(hex('c3'), { stream: 'yes' }), decoder.decode(hex('a9'), null), decoder.decode()]).toEqual([
      '',
      'é',
      '',
    ]);
    expect(failure(() => new TextDecoder('utf-8', 1))).toEqual([TypeError, 'ERR_INVALID_ARG_TYPE']);
    expect(failure(() => decoder.decode(hex('61'), 'stream'))).toEqual([TypeError, 'ERR_INVALID_ARG_TYPE']);
  });

  test.each([[null], ['text'], [1], [[97]], [{}], [Object.create(Uint8Array.prototype)]])(
    'refuses the input %p',
    (input) => {
      expect(failure(() => new TextDecoder().decode(input))).toEqual([TypeError, 'ERR_INVALID_ARG_TYPE']);
    },
  );

  test('reads any buffer or view, from any realm', () => {
    const { buffer } = new Uint8Array([120, 120, 97, 98, 120, 120]);
    const shared = new SharedArrayBuffer(2);
    new Uint8Array(shared).set([97, 98]);
    const foreign = vm.runInNewContext('new Uint8Array([97, 98])');
    const inputs = [
      new Uint16Array(buffer, 2, 1),
      new DataView(buffer, 2, 2),
      buffer.slice(2, 4),
      shared,
      foreign,
      foreign.buffer,
    ];
    expect(inputs.map((input) => new TextDecoder().decode(input))).toEqual(Array(6).fill('ab'));
  });

  test('a fatal error is a plain TypeError, after which the stream goes on in its shift state', () => {
    const decoder = new TextDecoder('iso-2022-jp', { fatal: true });
    expect(failure(() => decoder.decode(hex('1b284a ff'), stream))).toEqual([
      TypeError,
      'ERR_ENCODING_INVALID_ENCODED_DATA',
    ]);
    expect([decoder.decode(hex('7e')), decoder.decode(hex('7e'))]).toEqual(['‾', '~']);
  });

  test('any first character ends the search for a BOM, until a call without stream', () => {
    const decoder = new TextDecoder();
    const results = [
      decoder.decode(hex('ff'), stream),
      decoder.decode(hex('efbbbf')),
      decoder.decode(hex('efbbbf 61')),
    ];
    expect(results).toEqual(['\ufffd', '\ufeff', 'a']);
    expect([decoder.decode(hex('61'), stream), decoder.decode(hex('efbbbf'))]).toEqual(['a', '\ufeff']);
  });

  test('two decoders of one encoding keep their own pending bytes', () => {
    const [first, second] = [new TextDecoder('sjis'), new TextDecoder('sjis')];
    first.decode(hex('82'), stream);
    second.decode(hex('83'), stream);
    expect([first.decode(hex('a0')), second.decode(hex('41'))]).toEqual(['あ', 'ア']);
  });
});

describe('TextEncoder', () => {
  test('returns a plain array with a buffer of its own', () => {
    const bytes = new TextEncoder().encode('é');
    expect([bytes.constructor, bytes.buffer.byteLength, toHex(bytes)]).toEqual([Uint8Array, 2, 'c3a9']);
  });

  test('coerces its arguments as WebIDL does', () => {
    const encoder = new TextEncoder();
    expect([undefined, null, 1].map((input) => Buffer.from(encoder.encode(input)).toString())).toEqual([
      '',
      'null',
      '1',
    ]);
    expect(encoder.encodeInto(12, new Uint8Array(1))).toEqual({ read: 1, written: 1 });
    expect(() => encoder.encode(Symbol())).toThrow(TypeError);
    expect(failure(() => encoder.encodeInto('a', new Int8Array(1)))).toEqual([TypeError, 'ERR_INVALID_ARG_TYPE']);
  });

  test('encodeInto stops where the standard does, and touches nothing after it', () => {
    holds(500, [trickyText, fc.nat(200)], (text, room) => {
      const [ours, theirs] = [Buffer.alloc(room, 0xaa), Buffer.alloc(room, 0xaa)];
      expect(new TextEncoder().encodeInto(text, ours)).toEqual({
        ...new standard.TextEncoder().encodeInto(text, theirs),
      });
      expect(toHex(ours)).toBe(toHex(theirs));
    });
  });
});

describe('the streams', () => {
  async function through(transform, chunks) {
    const output = [];
    for await (const chunk of ReadableStream.from(chunks).pipeThrough(transform)) output.push(chunk);
    return output;
  }

  test('TextDecoderStream joins split characters, flushes, and enqueues nothing empty', async () => {
    expect(await through(new TextDecoderStream('euc-jp'), ['a4', '', 'a2a4'].map(hex))).toEqual(['あ', '\ufffd']);
  });

  test.each([['text'], [undefined], [hex('ff')], [hex('c3')]])(
    'a fatal TextDecoderStream fails on %p',
    async (chunk) => {
      await expect(through(new TextDecoderStream('utf-8', { fatal: true }), [chunk])).rejects.toThrow(TypeError);
    },
  );

  test('TextEncoderStream joins split surrogates, and replaces one left over', async () => {
    const output = await through(new TextEncoderStream(), ['\ud83d', '', '\ude00', 7, '\ud83d']);
    expect(output.map(toHex)).toEqual(['f09f9880', '37', 'efbfbd']);
    expect(output[0].constructor).toBe(Uint8Array);
  });
});

describe.each(CLASSES)('%s', (name, Class) => {
  const descriptors = Object.getOwnPropertyDescriptors(Class.prototype);
  const members = [...Object.keys(Class.prototype), inspect.custom].map(
    (key) => descriptors[key].get ?? descriptors[key].value,
  );

  test("has the members of Node's class, on its prototype", () => {
    expect(Object.keys(Class.prototype).sort()).toEqual(Object.keys(globalThis[name].prototype).sort());
    expect([Reflect.ownKeys(new Class()), Class.name, Class.length, String(new Class())]).toEqual([
      [],
      name,
      0,
      `[object ${name}]`,
    ]);
  });

  test('each member refuses any other receiver', () => {
    const others = CLASSES.filter(([, Other]) => Other !== Class).map(([, Other]) => new Other());
    for (const receiver of [undefined, null, 1, {}, Class.prototype, Object.create(new Class()), ...others]) {
      for (const member of members)
        expect(failure(() => member.call(receiver))).toEqual([TypeError, 'ERR_INVALID_THIS']);
    }
  });

  test('a subclass with its own tag works, and is inspected under its name', () => {
    class Mine extends Class {
      get [Symbol.toStringTag]() {
        return 'Other';
      }
    }
    expect(inspect(new Mine())).toMatch(/^Mine \{\s+encoding: 'utf-8'/);
  });
});

test('ucodec/polyfill installs the four classes as globals', () => {
  const main = (ucodec, polyfill, names) => {
    require(polyfill);
    return names.map((name) => globalThis[name] === ucodec[name]);
  };
  expect(inChild(main, { args: [require.resolve('ucodec/polyfill'), CLASSES.map(([name]) => name)] })).toEqual([
    true,
    true,
    true,
    true,
  ]);
});
