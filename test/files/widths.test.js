// Files that are partly UTF-16, and partly eight-bit text.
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
  expect(report).toMatchObject({ status: 'unsure', settle: ['-f', expect.any(String), '--mixed'] });
});
