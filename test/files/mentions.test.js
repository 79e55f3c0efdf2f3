const { spawnSync } = require('node:child_process');
const { checkFiles, convertFiles, readText, writeText } = require('ucodec/files');
const { bytesOf, FRENCH, JAPANESE, RUSSIAN, russian } = require('../cli/samples');
const { onLinux, useSandboxes } = require('../cli/sandbox');
const { hex } = require('../support/bytes');
const { reportsIn } = require('./reports');

const sandbox = useSandboxes();

describe('a line that still names the old charset', () => {
  const site = {
    '.htaccess': 'Options -Indexes\nAddDefaultCharset windows-1251\n',
    'a/Other.java': 'new String(bytes, "Shift_JIS");\n',
    'page.html': bytesOf(
      `<meta charset="windows-1251">\n${RUSSIAN}<?php header('Content-Type: text/html; charset=cp1251');\n`,
      'cp1251',
    ),
    'z/names.csv': russian,
  };

  test.each([{}, { from: 'cp1251' }])('is reported wherever it is in the run, with %j', async (options) => {
    const box = sandbox(site);
    const reports = await reportsIn(box, convertFiles(box.root, { ...options, inPlace: true }));
    expect(reports.map(({ path, mentions }) => [path, mentions])).toEqual([
      ['.htaccess', [{ line: 2, text: 'AddDefaultCharset windows-1251' }]],
      ['a/Other.java', undefined],
      ['page.html', [{ line: 5, text: expect.stringContaining('charset=cp1251') }]],
      ['z/names.csv', undefined],
    ]);
    expect(box.read('.htaccess', 'utf8')).toBe(site['.htaccess']);
  });

  test('is counted in the summary', () => {
    const { status, stdout } = sandbox(site).ucodec('convert -n .');
    expect([status, stdout]).toEqual([0, expect.stringContaining('still named on 2 lines in 2 files')]);
  });
});

test('a file whose reader assumes a charset gets a note', async () => {
  const box = sandbox({ 'a.properties': bytesOf(`text=${FRENCH}`, 'cp1252') });
  const [{ notes }] = await reportsIn(box, convertFiles(box.root, { dryRun: true }));
  expect(notes).toEqual([expect.stringContaining('ISO-8859-1')]);
});

test('check --declarations fails on a file that is not what it declares', async () => {
  const page = (charset, text) => `<!doctype html>\n<meta charset="${charset}">${text}`;
  const box = sandbox({ ascii: page('latin1', 'a'), right: page('utf-8', 'é'), wrong: page('latin1', 'é') });
  const reports = await reportsIn(box, checkFiles(box.root, { declarations: true }));
  expect(reports.map(({ status, line }) => [status, line])).toEqual([
    ['valid', undefined],
    ['valid', undefined],
    ['invalid', 2],
  ]);
  expect([box.ucodec('check .').status, box.ucodec('check --declarations .').status]).toEqual([0, 1]);
});

onLinux('an extended attribute that names the charset is mended, and undo brings it back', () => {
  const box = sandbox({ a: russian });
  const old = {
    'user.charset': 'cp1251',
    'user.mime_type': 'text/csv; charset=cp1251; header=present',
    'user.com.apple.TextEncoding': 'x;1',
    'user.tag': 'cp1251',
  };
  const python = (code) =>
    spawnSync('python3', ['-c', `import json, os, sys; path = sys.argv[1]\n${code}`, box.path('a')]).stdout;
  const attributes = () =>
    JSON.parse(
      python(
        'print(json.dumps({name: os.getxattr(path, name).decode() for name in os.listxattr(path) if name.startswith("user.")}))',
      ),
    );
  python(`for name, value in ${JSON.stringify(old)}.items(): os.setxattr(path, name, value.encode())`);
  box.ucodec('convert -i a');
  expect(attributes()).toEqual({
    'user.charset': 'utf-8',
    'user.mime_type': 'text/csv; charset=utf-8; header=present',
    'user.tag': 'cp1251',
  });
  box.ucodec('undo');
  expect(attributes()).toEqual(old);
});

test.each([
  ['detected', russian, {}],
  ['marked', bytesOf(`\ufeff${JAPANESE}`, 'utf-16be'), {}],
  ['in another dialect', hex('5c 82a0'), { encoding: 'sjis', dialect: 'gnu' }],
  ['with another line feed', hex('c1 15'), { encoding: 'ibm1047', swapLfNl: true }],
  ['damaged', hex('efbbbf 61 ff c3 a9 e3 81'), { encoding: 'utf-8', invalid: 'escape' }],
  ['with a duplicate code', hex('8790 81e0 ed40 82'), { encoding: 'cp932', invalid: 'escape' }],
])('writeText writes a file that is %s back as readText read it', async (_, bytes, options) => {
  const box = sandbox({ a: bytes });
  const result = await readText(box.path('a'), options);
  await writeText(box.path('b'), result.text, result);
  expect(box.read('b')).toEqual(bytes);
});
