const { Iconv } = require('iconv');
const { decodeAutoStream } = require('ucodec');
const { cut, hex } = require('../support/bytes');
const { chunkSizes, fc, trickyBytes } = require('../support/properties');
const { declaration } = require('../support/texts');

const bytesOf = (text, encoding) => new Iconv('utf-8', `${encoding}//IGNORE`).convert(text);
const ROWS = 'id,name,city\n' + '1,Smith,Leeds\n'.repeat(30_000);

async function run(bytes, options, sizes = [1 << 16]) {
  const stream = decodeAutoStream(options);
  const result = { text: '', encodings: [] };
  stream.on('encoding', (name) => result.encodings.push(name));
  for (const chunk of cut(bytes, sizes)) stream.write(chunk);
  try {
    for await (const text of stream.end()) result.text += text;
  } catch ({ code, offset }) {
    result.error = { code, offset };
  }
  return result;
}

test('refuses bad options at once', () => {
  expect(() => decodeAutoStream({ invalid: 'ignore' })).toThrow(/invalid/);
  expect(() => decodeAutoStream({ candidates: ['nope'] })).toThrow(/not recognized/);
});

test.each([
  ['jpn', 'cp932'],
  ['jpn', 'iso-2022-jp'],
  ['jpn', 'utf-16be'],
  ['kor', 'iso-2022-kr'],
  ['cmn_hans', 'hz'],
  ['rus', 'koi8-r'],
  ['rus', 'utf-16le'],
  ['pol', 'cp1250'],
  ['fra', 'utf-8'],
  ['fra', 'utf-32le'],
])('reads %s in %s, in any chunks', async (language, encoding) => {
  const bytes = bytesOf(declaration(language), encoding);
  const text = new Iconv(encoding, 'utf-8').convert(bytes).toString();
  for (const size of [3, 1 << 16])
    expect(await run(bytes, {}, [size])).toEqual({ text, encodings: [expect.any(String)] });
});

test.each([
  ['', '', 'ascii'],
  ['61', 'a', 'ascii'],
  ['efbbbf 61', 'a', 'utf-8'],
  ['fffe 6100', 'a', 'utf-16le'],
  ['616263 efbbbf', 'abc\ufeff', 'utf-8'],
])('reads %j', async (digits, text, encoding) => {
  expect(await run(hex(digits), {}, [1])).toEqual({ text, encodings: [encoding] });
});

test('EBCDIC may start with blanks', async () => {
  const line = hex('4040404040 e38885 40 98a4898392 40 829996a695 40 8696a7 40 91a49497a2 40 96a58599 40 89a3 25');
  const { text } = await run(Buffer.concat(Array(9).fill(line)), {}, [1]);
  expect(text).toBe('     The quick brown fox jumps over it\n'.repeat(9));
});

test('400 KB of ASCII before the first Japanese name do not decide', async () => {
  const text = `${ROWS}2,山田太郎,東京都\n${ROWS}3,鈴木花子,大阪府\n`;
  const result = await run(bytesOf(text, 'cp932'));
  expect([result.text === text, result.encodings]).toEqual([true, ['shift_jis']]);
});

test('ASCII flows at once, and so does a line of UTF-8', () => {
  const stream = decodeAutoStream();
  const through = (text) => (stream.write(text), stream.read());
  const pieces = ['id,name', '\x1b[1m~\x1b(B\n', 'a ~{ b\n', 'un café\n', 'ü'];
  expect(pieces.map(through)).toEqual(pieces);
});

test('no more than 1 MiB waits for a decision', () => {
  const stream = decodeAutoStream({ highWaterMark: 1 << 22 });
  stream.write(Buffer.from(`caf\xe9\n${'a'.repeat(1 << 20)}`, 'latin1'));
  expect(stream.readableLength).toBe((1 << 20) + 5);
});

test('a header settles what is too short to tell, and is overruled like any other', async () => {
  const as = (label) => ({ contentType: `text/csv; charset=${label}` });
  expect(await run(hex('616263 d6'), as('koi8-r'))).toEqual({ text: 'abcж', encodings: ['koi8-r'] });
  expect((await run(hex('2d4e 2d4e 2d4e'), as('utf-16'), [1])).text).toBe('中中中');
  expect((await run(Buffer.from('un café\n'), as('latin1'))).encodings).toEqual(['utf-8']);
});

describe('bytes that contradict the decision', () => {
  const start = 'one\nun café\n';
  const bytes = Buffer.concat([Buffer.from(start), hex('61 e9 62')]);

  test('are an error with their offset, after all that came before', async () => {
    const error = { code: 'EILSEQ', offset: bytes.length - 2 };
    expect(await run(bytes)).toEqual({ text: `${start}a`, encodings: ['utf-8'], error });
  });

  test('follow a policy', async () => {
    expect((await run(bytes, { invalid: 'replace' })).text).toBe(`${start}a\ufffdb`);
    expect((await run(bytes, { invalid: ({ offset }) => `<${offset}>` })).text).toBe(`${start}a<14>b`);
  });

  test('include a line of UTF-8 in a charset where every byte is valid', async () => {
    const legacy = bytesOf(`${declaration('rus')}\n`, 'koi8-r');
    const mixed = Buffer.concat([legacy, Buffer.from('Привет, мир\nmore')]);
    const whole = await run(mixed);
    expect(whole.error).toEqual({ code: 'EILSEQ', offset: legacy.length });
    expect(await run(mixed, {}, [5])).toEqual(whole);
  });

  test('include binary data', async () => {
    const { error } = await run(hex('89504e470d0a1a0a 0000000d 49484452 00000010 00000010 0806000000'));
    expect(error.code).toBe('ERR_ENCODING_INVALID_ENCODED_DATA');
  });
});

test('any bytes give one result in any chunks', async () => {
  const starts = fc.constantFrom('', 'a', 'plain text\n', '@@@@', '+/v8', '~', 'a\x01');
  const labels = fc.constantFrom('', '', 'utf-8', 'latin1', 'sjis', 'utf-16', 'utf-7', 'iso-2022-jp');
  const policies = fc.constantFrom('throw', 'replace');
  const property = fc.asyncProperty(
    starts,
    trickyBytes,
    labels,
    policies,
    chunkSizes,
    async (start, rest, label, invalid, sizes) => {
      const bytes = Buffer.concat([Buffer.from(start), rest]);
      const options = { contentType: `a/b;charset=${label}`, invalid };
      expect(await run(bytes, options, sizes)).toEqual(await run(bytes, options));
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.TEST_SEED ?? 1),
    numRuns: Number(process.env.TEST_RUNS ?? 600),
  });
});

describe('while charsets read the input alike', () => {
  const german = bytesOf(`${declaration('deu_1996')}\n`.repeat(2), 'cp1252');
  const start = german.toString('latin1');

  test('the text flows, and no encoding is announced', () => {
    const stream = decodeAutoStream({ highWaterMark: 1 << 20 });
    const onEncoding = jest.fn();
    stream.on('encoding', onEncoding).write(german);
    expect([stream.read(), onEncoding.mock.calls]).toEqual([start, []]);
  });

  test.each([
    ['7;Jiří Dvořák;Plzeň\n8;Łukasz Wałęsa;Łódź\n', 'windows-1250'],
    ['7;Ayşe Yılmaz;İstanbul\n8;Oğuz Şahin;Muğla\n', 'windows-1254'],
    ['7;Søren Kjær;Århus\n8;Bjørn Ødegård;Tromsø\n', 'windows-1252'],
    ['', 'windows-1252'],
  ])('the late rows %j settle %s', async (rows, encoding) => {
    for (const after of ['', start.repeat(3)]) {
      const bytes = bytesOf(start + rows + after, encoding);
      for (const size of [7, 1 << 16]) {
        expect(await run(bytes, { minConfidence: 0.9 }, [size])).toEqual({
          text: start + rows + after,
          encodings: [encoding],
        });
      }
    }
  });

  test('late Ukrainian letters settle KOI8-U', async () => {
    const text = `${declaration('rus')}\nУсі люди народжуються вільними і рівними у своїй гідності.\n`;
    const bytes = bytesOf(text, 'koi8-u');
    expect(await run(bytes)).toEqual({
      text: new Iconv('koi8-u', 'utf-8').convert(bytes).toString(),
      encodings: ['koi8-u'],
    });
  });
});

describe('escapes that come before the first shift', () => {
  const CHINESE = '明天的会议取消了，请大家注意。\n';

  test.each([
    ['see ~~user\nand more\n', 'see ~user\nand more\n'],
    ['one ~\nline\n', 'one line\n'],
  ])('%j is read as HZ', async (start, text) => {
    const bytes = Buffer.concat([Buffer.from(start + ROWS.slice(0, 7013)), bytesOf(CHINESE, 'hz')]);
    const expected = { text: text + ROWS.slice(0, 7013) + CHINESE, encodings: ['hz-gb-2312'] };
    for (const size of [1, 1 << 16]) expect(await run(bytes, {}, [size])).toEqual(expected);
  });

  test('stay as they are in ASCII', async () => {
    expect(await run(Buffer.from('a ~~b~~\nc ~\nd'))).toEqual({ text: 'a ~~b~~\nc ~\nd', encodings: ['ascii'] });
  });

  test('are an error if HZ shows only after they were given out', async () => {
    const bytes = Buffer.concat([Buffer.from(`a ~~ b\n${ROWS.repeat(3)}`), bytesOf(CHINESE, 'hz')]);
    expect((await run(bytes)).error).toEqual({ code: 'EILSEQ', offset: bytes.indexOf('~{') });
  });

  test.each(['utf-8', 'latin1', 'euc-kr', 'us-ascii', 'iso-2022-jp'])(
    'overrule the header %s in ISO-2022-KR',
    async (label) => {
      const text = `To: you\n\n${declaration('kor').slice(0, 400)}\n`;
      const result = await run(bytesOf(text, 'iso-2022-kr'), { contentType: `text/plain; charset=${label}` }, [5]);
      expect(result).toEqual({ text, encodings: ['iso-2022-kr'] });
    },
  );
});

describe('minConfidence', () => {
  test('refuses a doubtful input after its ASCII', async () => {
    const result = await run(Buffer.from('plain \xe6', 'latin1'), { minConfidence: 0.9 });
    expect(result).toEqual({ text: 'plain ', encodings: [], error: { code: 'ERR_UCODEC_UNSURE' } });
  });

  test.each([
    ['rus', 'cp1251', 'Не удалось открыть файл настроек\n', 'cp866'],
    ['cmn_hans', 'gbk', 'Không thể mở được tập tin này\n', 'tcvn'],
    ['deu_1996', 'cp1252', 'Größe ändern, Gerät prüfen und Menü öffnen\n', 'cp850'],
  ])('refuses %s in %s with a late line in another charset', async (language, encoding, line, other) => {
    const bytes = Buffer.concat([bytesOf(`${declaration(language)}\n`.repeat(3), encoding), bytesOf(line, other)]);
    const { error } = await run(bytes, { minConfidence: 0.9, invalid: 'replace' });
    expect(error.code).toBe('ERR_UCODEC_UNSURE');
  });
});
