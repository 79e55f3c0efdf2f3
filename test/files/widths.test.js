// Files that are partly UTF-16, and partly eight-bit text.
const fc = require('fast-check');
const { convertFiles, readText } = require('ucodec/files');
const { bytesOf, FRENCH, JAPANESE, RUSSIAN } = require('../cli/samples');
const { useSandboxes } = require('../cli/sandbox');
const { declarations } = require('./udhr');
const { reportsIn } = require('./reports');

const sandbox = useSandboxes();
const LOG = 'Backup started\r\nCopying 42 files\r\n';

describe.each(['utf-16le', 'utf-16be'])('%s', (wide) => {
  test.each([
    ['ASCII of even length appended', [`\ufeff${LOG}`, wide], ['Backup finished OK\r\n', 'ascii']],
    ['ASCII of odd length appended', [LOG, wide], ['Backup finished\n', 'ascii']],
    ['a word appended without a line end', [`\ufeff${LOG}`, wide], ['done', 'ascii']],
    ['ASCII appended in the middle of a line', [`\ufeff${LOG}Result: `, wide], ['all went well\r\n', 'ascii']],
    ['ASCII before it', ['Scan results\r\nNo blocks found\r\n', 'ascii'], [LOG, wide]],
    ['ASCII before Japanese', ['Scan results\r\n', 'ascii'], [`上${JAPANESE}`, wide]],
    ['UTF-8 after Japanese', [`\ufeff${JAPANESE}`, wide], [RUSSIAN, 'utf-8']],
    [
      'a legacy charset in turns with it',
      [`\ufeff${RUSSIAN}`, wide],
      [RUSSIAN, 'cp1251'],
      [LOG, wide],
      [RUSSIAN, 'cp1251'],
    ],
    [
      'long parts',
      [LOG.repeat(9000), wide],
      [FRENCH.repeat(15_000), 'cp1252'],
      [LOG.repeat(5000), wide],
      ['The end.\r\n', 'ascii'],
    ],
  ])('with %s is refused, and converted under --mixed', async (_, ...parts) => {
    const bytes = Buffer.concat(parts.map(([text, encoding]) => bytesOf(text, encoding)));
    const box = sandbox({ a: bytes });
    const convert = (options) => reportsIn(box, convertFiles(box.root, { inPlace: true, ...options }));
    expect(await convert()).toMatchObject([
      { status: 'unsure', message: expect.stringMatching(/UTF-16/), settle: ['--mixed'] },
    ]);
    expect(box.read('a').equals(bytes)).toBe(true);
    expect(await convert({ mixed: true })).toMatchObject([{ status: 'converted', mixedWith: [wide] }]);
    expect(box.read('a', 'utf8') === parts.map(([text]) => text).join('')).toBe(true);
  });

  test('that was appended with its BOM loses that', async () => {
    const box = sandbox({ a: Buffer.concat([bytesOf('Scan results\r\n'), bytesOf(`\ufeff${LOG}`, wide)]) });
    expect(await readText(box.path('a'), { mixed: true })).toMatchObject({
      text: `Scan results\r\n${LOG}`,
      bom: false,
    });
  });

  test('is not taken for such a file in any language', async () => {
    const texts = declarations().filter((text) => /[\u0900-\uffff]{3}/.test(text));
    const lines = texts.flatMap((text) => [text, text.replaceAll('\n', '\r\n').trimEnd(), text.replace(/\s/g, '')]);
    const box = sandbox(lines.map((text) => bytesOf(`\ufeff${text}`, wide)));
    const reports = await reportsIn(box, convertFiles(box.root, { dryRun: true }));
    expect(reports.length).toBeGreaterThan(100);
    expect(reports.filter(({ status }) => status !== 'converted')).toEqual([]);
  });
});

test('one short legacy line is a guess like any other under --mixed', async () => {
  const box = sandbox({ a: Buffer.concat([bytesOf(FRENCH), Buffer.from('x \xf8\n', 'latin1')]) });
  const [report] = await reportsIn(box, convertFiles(box.root, { inPlace: true, mixed: true }));
  expect(report).toMatchObject({ status: 'unsure', advice: expect.stringContaining('--mixed -f NAME') });
});

test.each(['first line\nending\n\0', 'one commit\nsigned\n\0another commit\n\0', 'my file.txt\0your file.txt\0'])(
  'eight-bit text with NULs, as %j, has no UTF-16 in it',
  async (text) => {
    const box = sandbox({ a: text });
    const [{ status }] = await reportsIn(box, convertFiles(box.root, { inPlace: true, mixed: true }));
    expect([['binary', 'unchanged'].includes(status), box.read('a', 'latin1')]).toEqual([true, text]);
  },
);

test('any turns of whole lines come back under --mixed', async () => {
  const turn = fc.tuple(fc.constantFrom(LOG, RUSSIAN, FRENCH, JAPANESE), fc.constantFrom(1, 1, 2, 3, 700, 1500));
  const samples = fc.sample(fc.array(turn, { minLength: 2, maxLength: 5 }), { seed: 1, numRuns: 60 });
  for (const [number, turns] of samples.entries()) {
    const texts = turns.map(([text, times]) => text.replace(/\r?\n/g, '\r\n').repeat(times));
    const encodings = ['utf-8', number & 2 ? 'utf-16be' : 'utf-16le'];
    const box = sandbox({ a: Buffer.concat(texts.map((text, at) => bytesOf(text, encodings[(at + number) % 2]))) });
    const { text } = await readText(box.path('a'), { mixed: true });
    expect([number, text === texts.join('')]).toEqual([number, true]);
  }
});

test.each([
  '事クロアチア語上、バイト以上\n',
  'グジャラート語ગુજરાતી\nパンジャブ語ਮੰਗਲ\n',
  '不可以在字符串上，所拥有的上\n',
])('UTF-16 whose bytes look like lines, as %j, is read whole', async (line) => {
  const text = line.repeat(3);
  const box = sandbox(['utf-16le', 'utf-16be'].map((order) => bytesOf(`\ufeff${text}`, order)));
  for (const name of ['0', '1']) expect((await readText(box.path(name))).text).toBe(text);
});
