// What test/declarations shows of the table, on files.
const { convertFiles } = require('ucodec/files');
const { bytesOf, FRENCH } = require('../cli/samples');
const { useSandboxes } = require('../cli/sandbox');
const { reportsIn, statusesOf } = require('./reports');

const sandbox = useSandboxes();
const inPlace = (box, options, name = '.') =>
  reportsIn(box, convertFiles(box.path(name), { inPlace: true, ...options }));

const affixes = (name) =>
  `SET ${name}\n# přípony podstatných jmen ženského rodu\nSFX Z Y 2\nSFX Z a ám a\nSFX Z a ách a\n`;
const catalogue = (name) =>
  `msgid ""\nmsgstr ""\n"Language: de\\n"\n"Content-Type: text/plain; charset=${name}\\n"\n\n` +
  'msgid "Cannot open the file"\nmsgstr "Die Datei lässt sich nicht öffnen"\n';
const dump = (name) =>
  `/*!40101 SET NAMES ${name} */;\nINSERT INTO album VALUES (1,'Vacaciones en España'),(2,'Cumpleaños de mamá');\n`;
const statement = (fields) =>
  `OFXHEADER:100\r\nDATA:OFXSGML\r\nVERSION:102\r\n${fields}\r\n\r\n` +
  '<OFX><STMTTRN><NAME>Épicerie du marché<MEMO>Prélèvement de février</STMTTRN></OFX>\r\n';
const letter = (name) =>
  `\\documentclass{article}\n\\usepackage[${name}]{inputenc}\n\\begin{document}\nViele Grüße aus München\n\\end{document}\n`;

test.each([
  ['de.po', catalogue, 'latin1', 'ISO-8859-1', 'UTF-8'],
  ['dump.sql', dump, 'latin1', 'latin1', 'utf8mb4'],
  ['bank.ofx', statement, 'cp1252', 'ENCODING:USASCII\r\nCHARSET:1252', 'ENCODING:UTF-8\r\nCHARSET:NONE'],
  ['brief.tex', letter, 'latin1', 'latin1', 'utf8'],
  ['cs.aff', affixes, 'latin2', 'ISO8859-2', 'UTF-8'],
])('%s names its new charset', (name, textWith, encoding, before, after) => {
  const box = sandbox({ [name]: bytesOf(textWith(before), encoding) });
  expect(box.ucodec(`convert --in-place ${name}`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('It now declares'),
  });
  expect(box.read(name, 'utf8')).toBe(textWith(after));
});

const raw = (text) => Buffer.from(text, 'latin1');
const GREETING = 'Viele Grüße aus München';
const LONG = `${GREETING}\n`.repeat(400_000);

test.each([
  [
    'layout.html',
    '-f cp1251',
    '<meta charset="windows-1251"><?php include "a.php"; ?>',
    '<meta charset="utf-8"><?php include "a.php"; ?>',
  ],
  [
    'sjis.sql',
    '',
    "SET NAMES sjis;\nSELECT '\x82\xa0\x82\xa2\x82\xa4\x81\x60';\n",
    "SET NAMES utf8mb4;\nSELECT 'あいう〜';\n",
  ],
  ['greek.sql', '-f greek', "SET NAMES greek;\nSELECT '\xa2\xe1';\n", "SET NAMES utf8mb4;\nSELECT 'ʼα';\n"],
  [
    'pg.sql',
    '',
    `SET client_encoding = 'LATIN1';\nSELECT '${GREETING}, wie geht\x92s';\n`,
    `SET client_encoding = 'UTF8';\nSELECT '${GREETING}, wie geht\x92s';\n`,
  ],
  ['a.aspx', '', `<%@ Page CodePage="1252" %>${GREETING}`, `\ufeff<%@ Page CodePage="65001" %>${GREETING}`],
  ['hyph_cs.dic', '', 'ISO8859-2\n\xf81\n', 'UTF-8\nř1\n'],
  ['long.txt', '-f latin1', `${LONG}vim: fenc=latin1\n`, `${LONG}vim: fenc=utf-8\n`],
])('%s comes out as its reader needs it', (name, flags, before, after) => {
  const box = sandbox({ [name]: raw(before) });
  expect(box.ucodec(`convert --in-place ${flags} ${name}`.replace('  ', ' '))).toMatchObject({ status: 0 });
  const output = box.read(name, 'utf8');
  expect([output.length, output.slice(-200)]).toEqual([after.length, after.slice(-200)]);
});

test.each([
  ['convert --add-bom', 'de.po', catalogue('UTF-8'), 'rejects a BOM'],
  ['convert -t utf-16le', 'a.html', `<meta charset="utf-8">${GREETING}`, 'only if it has a BOM'],
  ['convert -t latin1', 'a.pl', `use utf8;\nprint "${GREETING}";\n`, 'use utf8'],
  [
    'repair',
    'a.sql',
    "CREATE TABLE t (a text, b blob);\nINSERT INTO t VALUES ('un cafÃ© noir', 'un cafÃ© noir');\n",
    '--hex-blob',
  ],
])('%s leaves %s as it is, and says why', (command, name, text, reason) => {
  const box = sandbox({ [name]: text });
  const { status, stdout, stderr } = box.ucodec(`${command} --in-place ${name}`);
  expect([status, stdout + stderr, box.read(name, 'utf8')]).toEqual([1, expect.stringContaining(reason), text]);
});

test('joined files lose the BOMs that start later lines', async () => {
  const box = sandbox({ 'all.csv': '\ufeff2024-05-01,tea\n\ufeff2024-05-02,milk\n' });
  await inPlace(box, { stripBom: 'all' });
  expect(box.read('all.csv', 'utf8')).toBe('2024-05-01,tea\n2024-05-02,milk\n');
});

test('a file that cannot be put right is left, unless --keep-declaration says otherwise', async () => {
  const text = `{\\rtf1\\ansi\\ansicpg1252 ${FRENCH}}`;
  const box = sandbox({ 'a.rtf': bytesOf(text, 'cp1252') });
  expect(await inPlace(box)).toMatchObject([
    {
      status: 'failed',
      message: expect.stringContaining('RTF'),
      advice: expect.stringContaining('--keep-declaration'),
    },
  ]);
  expect(box.tree()).toEqual({ 'a.rtf': bytesOf(text, 'cp1252') });
  await inPlace(box, { keepDeclaration: true });
  expect(box.read('a.rtf', 'utf8')).toBe(text);
});

describe("Hunspell's two files", () => {
  // Too short to detect.
  const WORDS = '1\nř/Z\n';
  const pairOf = (aff, dic, encoding) => ({ 'cs.aff': bytesOf(aff, encoding), 'cs.dic': bytesOf(dic, encoding) });
  const OLD = pairOf(affixes('ISO8859-2'), WORDS, 'latin2');
  const NEW = pairOf(affixes('UTF-8'), WORDS);

  test('are read as the SET line says, and converted together', async () => {
    const box = sandbox({ ...OLD, 'cs.bib': '' });
    await reportsIn(box, convertFiles([box.path('cs.dic'), box.path('cs.aff')], { outDir: box.path('out') }));
    expect(box.tree('out')).toEqual(NEW);
    await inPlace(box);
    expect(box.tree()).toMatchObject(NEW);
    expect(new Set(Object.values(statusesOf(await inPlace(box))))).toEqual(new Set(['unchanged']));
  });

  test.each(['latin2', 'utf-8'])(
    'get a new SET line also if only the words, in %s, are not ASCII',
    async (encoding) => {
      const box = sandbox(pairOf('SET ISO8859-2\n', WORDS, encoding));
      await inPlace(box);
      expect(box.tree()).toEqual(pairOf('SET UTF-8\n', WORDS));
    },
  );

  test.each(['cs.aff', 'cs.dic'])('are not parted by naming only %s', async (name) => {
    const box = sandbox(OLD);
    expect(await inPlace(box, {}, name)).toMatchObject([
      { path: name, status: 'failed', advice: 'Convert both at once.' },
    ]);
    expect(box.tree()).toEqual(OLD);
  });

  test.each([
    ['flags outside ASCII', 'SET ISO8859-2\nSFX ž Y 1\nSFX ž a ám a\n', {}],
    ['no SET line', 'SFX Z Y 1\nSFX Z a am a\n', {}],
    [
      'a word that the target cannot hold',
      'SET ISO8859-2\nSFX Z Y 1\nSFX Z a ám a\n',
      { to: 'latin1', from: 'latin2', force: true },
    ],
  ])('both stay as they are for %s', async (_, aff, options) => {
    const box = sandbox(pairOf(aff, WORDS, 'latin2'));
    expect(statusesOf(await inPlace(box, options))['cs.dic']).toBe('failed');
    expect(box.tree()).toEqual(pairOf(aff, WORDS, 'latin2'));
  });
});
