const { spawnSync } = require('node:child_process');
const { PassThrough, Readable, Transform } = require('node:stream');
const { buffer } = require('node:stream/consumers');
const { pipeline } = require('node:stream/promises');
const { inherits } = require('node:util');
const { Iconv: NodeIconv } = require('iconv');
const { Iconv } = require('ucodec');
const { cut, hex, toHex } = require('../support/bytes');

function outcome(Class, from, to, ...input) {
  try {
    return toHex(Class(from, to).convert(...input));
  } catch (error) {
    return [error.message, error.code?.startsWith('ERR_') ? undefined : error.code];
  }
}

test.each(
  [
    ['utf8', 'latin1', 'é'],
    ['latin-1', 'utf8', ''],
    ['UTF_8', 'utf8', ''],
    ['', 'utf8', ''],
    ['utf8', 'ascii//TRANSLIT,IGNORE', ''],
    ['utf8', 'ascii//', ''],
    ['utf8//IGNORE', 'ascii', hex('ff')],
    ['utf8', 'ascii', 'é'],
    ['utf8', 'ascii', 7],
    ['utf8', 'ascii//ignore', hex('61 ff c3a9 62')],
    ['utf8', 'ascii//IGNORE', hex('61 c3')],
    ['utf8', 'ascii//TRANSLIT', 'ß€ł“…'],
    ['utf8', 'ascii//TRANSLIT', 'あ'],
    ['utf8', 'ascii//TRANSLIT', hex('ff')],
    ['utf8', 'ascii//IGNORE//TRANSLIT', 'ßあ'],
    ['utf8', 'utf16', 'a'],
    ['utf8', 'utf32', ''],
    ['utf8', 'ucs-2', 'a'],
    ['utf16', 'utf8', hex('0061')],
    ['utf-16', 'utf8', hex('fffe6100')],
    ['utf8', 'utf8', '\ufeffa'],
    ['utf8', 'shift_jis', '\\'],
    ['windows-31j', 'utf8', hex('8160 8740')],
    ['cp1258', 'utf8', hex('61ec')],
    ['utf8', 'iso-2022-jp', '¥aあ'],
    ['latin1', 'utf8', 'e9', 'hex'],
  ].map((row) => [row]),
)('%j comes out as in node-iconv', (row) => {
  expect(outcome(Iconv, ...row)).toEqual(outcome(NodeIconv, ...row));
});

test('an error has the offset, and leaves no shift state behind', () => {
  const { convert } = new Iconv('utf8', 'iso-2022-jp');
  expect(() => convert('あ😀')).toThrow(expect.objectContaining({ code: 'EILSEQ', offset: 3 }));
  expect(toHex(convert('あ'))).toBe('1b244224221b2842');
});

test("glibc's charsets open too", () => {
  expect(new Iconv('IBM1047', 'utf8').convert(Uint8Array.of(0xc8, 0xc9)).toString()).toBe('HI');
});

test('the stream is a Transform that keeps its state across chunks', async () => {
  const iconv = new Iconv('iso-2022-jp', 'utf-16');
  expect(iconv).toBeInstanceOf(Transform);
  expect(toHex(await buffer(Readable.from(cut(hex('1b2442 2422 2424 1b2842'), [5, 2])).pipe(iconv)))).toBe(
    'feff30423044',
  );
});

test('write and end work off their object, take strings, and emit data at once', () => {
  const iconv = new Iconv('latin1', 'utf8');
  const { write, end } = iconv;
  const chunks = [];
  iconv.on('data', (chunk) => chunks.push(String(chunk)));
  write('e9', 'hex');
  end('a');
  expect(chunks).toEqual(['é', 'a']);
});

test('it can be inherited from in both styles', () => {
  function Old() {
    Iconv.call(this, 'latin1', 'utf8');
  }
  inherits(Old, Iconv);
  class New extends Iconv {}
  expect([new Old(), new New('latin1', 'utf8')].map((iconv) => String(iconv.convert(hex('e9'))))).toEqual(['é', 'é']);
});

describe('events', () => {
  async function eventsOf(Class, act) {
    const iconv = new Class('utf8', 'latin1');
    const events = [];
    for (const name of ['data', 'error', 'end']) iconv.on(name, (value) => events.push(value?.code ?? name));
    act(iconv);
    events.push('returned');
    await new Promise(setImmediate);
    return events;
  }

  test.each([
    ['a clean end', (iconv) => iconv.end('a')],
    ['a cut-off tail', (iconv) => iconv.end(hex('61 c3'))],
    ['an unmappable character', (iconv) => iconv.write('€')],
  ])('%s gives the events of node-iconv, once and as early', async (_, act) => {
    expect(await eventsOf(Iconv, act)).toEqual(await eventsOf(NodeIconv, act));
  });

  test('a cut-off tail is an error at once, also where nobody reads', () => {
    const codes = [];
    new Iconv('utf8', 'latin1').on('error', ({ code }) => codes.push(code)).end(hex('61 c3'));
    expect(codes).toEqual(['EINVAL']);
  });

  test('a cut-off tail still fails a pipeline', async () => {
    const piped = pipeline(Readable.from([hex('61 c3')]), new Iconv('utf8', 'latin1'), new PassThrough().resume());
    await expect(piped).rejects.toMatchObject({ code: 'EINVAL' });
  });

  test('an error that nobody listens for is not lost in a pipe', () => {
    const script = `stream.Readable.from(['€']).pipe(require('ucodec').Iconv('utf8', 'latin1')).resume()`;
    const { status, stderr } = spawnSync(process.execPath, ['-e', script], { cwd: __dirname, encoding: 'utf8' });
    expect([status, stderr]).toEqual([1, expect.stringContaining('Illegal character sequence.')]);
  });
});
