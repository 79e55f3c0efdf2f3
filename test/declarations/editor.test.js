const lite = require('iconv-lite');
const { cut, thrownBy } = require('../support/bytes');
const { chunkSizes, fc, holds } = require('../support/properties');
const { declarationIn, DeclarationEditor, DeclarationError, needsBom } = require('./readers/modules');
const { NAMED, SELF_EVIDENT, sidesOf } = require('./samples');

/** Edits a text that has been converted to `to`. Each chunk is overwritten after its turn, as the command's are. */
function edit(text, fileName, to = 'utf-8', sizes = [1 << 16]) {
  const editor = new DeclarationEditor(to, { fileName });
  const output = [];
  for (const chunk of cut(lite.encode(text, to, { addBOM: false }), sizes)) {
    output.push(Buffer.concat(editor.pass(chunk, false)));
    chunk.fill(0);
  }
  return lite.decode(Buffer.concat([...output, ...editor.pass(Buffer.alloc(0), true)]), to);
}

function outcomeOf(...args) {
  try {
    return edit(...args);
  } catch (error) {
    if (error instanceof DeclarationError) return null;
    throw error;
  }
}

test.each(Object.entries({ ...SELF_EVIDENT, ...NAMED }))('%s changes in its declarations alone', (name, sample) => {
  const [before, after] = sidesOf(sample);
  expect([edit(before, name), edit(before, name, 'utf-8', [1]), edit(after, name)]).toEqual([after, after, after]);
});

test.each(Object.entries(SELF_EVIDENT))('%s is recognized without its name', (_, sample) => {
  const [before, after] = sidesOf(sample);
  expect([edit(before), edit(before, undefined, 'utf-8', [3])]).toEqual([after, after]);
});

// These declare nothing at their start.
const UNDETECTED = [
  'long.c',
  'quoted.c',
  'template.pot',
  'names.dic',
  'zone.master',
  'notes.txt',
  'README',
  'guide.md',
  'http.txt',
];

test("detection finds each format's declaration by the clue in its row", () => {
  const isFound = ([name, sample]) => declarationIn(lite.encode(sidesOf(sample)[0], 'cp1252'), name) !== undefined;
  const samples = Object.entries({ ...SELF_EVIDENT, ...NAMED });
  expect(samples.filter((sample) => !isFound(sample)).map(([name]) => name)).toEqual(UNDETECTED);
});

test('an ASP.NET page needs a BOM, and a DNS zone with the same extension does not', () => {
  const needs = (name, text) => needsBom(name, Buffer.from(text));
  expect([needs('Site.Master', '<%@ Master %>'), needs('zone.master', '$TTL 1'), needs('a.asp', '<% %>')]).toEqual([
    true,
    false,
    false,
  ]);
});

test.each([
  ['a.po', 'windows-1251', 'msgid ""\nmsgstr "charset=[UTF-8→CP1251]\\n"'],
  ['a.sql', 'windows-1252', 'SET NAMES [utf8mb4→latin1] COLLATE [utf8mb4_unicode_ci→DEFAULT];'],
  ['a.sql', 'iso-8859-1', 'SET NAMES [utf8→latin1];'],
  ['a.sql', 'koi8-r', 'SET NAMES [utf8→koi8r];'],
  ['a.sql', 'shift_jis', "SET NAMES [utf8→cp932];\nSELECT '表';\nSET NAMES [utf8→cp932];"],
  ['a.sql', 'iso-8859-15', "SET client_encoding TO '[UTF8→LATIN9]';"],
  ['a.tex', 'macintosh', '\\usepackage[[utf8→applemac]]{inputenc}'],
  ['a.tex', 'utf-8', '\\documentclass[12pt,[latin1→utf8]]{book}\\usepackage{inputenc}'],
  ['a.aff', 'windows-1251', 'SET [KOI8-R→CP1251]'],
  ['a.vim', 'windows-1250', 'scriptencoding [utf-8→cp1250]'],
  ['a.bat', 'cp866', 'chcp [65001→866]'],
  ['a.bat', 'iso-8859-2', 'chcp [65001→28592]'],
  ['a.bat', 'shift_jis', 'chcp [65001→932]'],
  ['a.rc', 'utf-16le', '#pragma code_page(1252)'],
  ['a.ofx', 'windows-1252', 'OFXHEADER:100\nENCODING:[UTF-8→USASCII]\nCHARSET:[NONE→1252]\n<OFX>'],
  ['a.ged', 'utf-16', '0 HEAD\n1 NOTE 表\n1 CHAR [UTF-8→UNICODE]\n'],
  ['a.eml', 'iso-2022-jp', 'From: a\nContent-Type: text/plain; charset=[utf-8→iso-2022-jp]\n\n'],
  ['a.xml', 'cp037', '<?xml version="1.0" encoding="[utf-8→IBM037]"?>'],
  ['a.xml', 'cp932', '<?xml version="1.0"[→ encoding="WINDOWS-31J"] standalone="yes"?><a>表</a>'],
  ['a.xml', 'latin2', '<a>plain</a>'],
  ['a.html', 'cp949', '<meta charset="[utf-8→euc-kr]">똠'],
  ['a.html', 'cp936', '<meta charset="[utf-8→gbk]">€'],
  ['a.py', 'cp932', '# coding: [shift_jis→cp932]\n"①"'],
  ['a.py', 'cp1251', '# -*- coding: [utf-8-unix→windows-1251] -*-\n'],
  ['a.py', 'latin2', 'print(1)\n'],
  ['a.el', 'cp1251', ';; -*- coding: [UTF-8→windows-1251]-unix -*-\n'],
  ['a.pl', 'latin1', '# use utf8;\nprint "é";\n__END__\nuse utf8;\n'],
  ['a.jsp', 'cp949', '<%@ page pageEncoding="[utf-8→windows-949]" %>'],
  ['a.aff', 'ascii', 'SET UTF-8'],
])('%s spells %s in its own way', (name, to, sample) => {
  const [before, after] = sidesOf(sample);
  // iconv-lite has no oracle for these two, and ucodec's own tables are tested elsewhere.
  if (!lite.encodingExists(to)) {
    const { encode, decode } = require('ucodec');
    const output = new DeclarationEditor(to, { fileName: name }).pass(encode(before, to), true);
    expect(decode(Buffer.concat(output), to)).toBe(after);
  } else expect(edit(before, name, to)).toBe(after);
});

test.each([
  ['a.doc', 'utf-8', '{\\rtf1\\ansi\\ansicpg1252 é}', /RTF/],
  ['a', 'utf-8', 'From: a\nContent-Type: multipart/mixed; boundary=b\n\né', /multipart/],
  ['a.eml', 'utf-8', 'Content-Transfer-Encoding: quoted-printable\n\n=E9 é', /partly quoted-printable/],
  ['a.vcf', 'utf-8', 'N;CHARSET=latin1;QUOTED-PRINTABLE:=E9=\né', /partly quoted-printable/],
  [
    'a.po',
    'utf-16le',
    'msgid ""\nmsgstr "charset=UTF-8\\n"',
    /gettext catalogue, which has no way to declare utf-16le/,
  ],
  ['a.po', 'utf-8', 'msgid ""\nmsgstr "charset=ISO-"\n"8859-1\\n"', /two lines/],
  ['a.tex', 'shift_jis', '\\usepackage[utf8]{inputenc}', /no way to declare shift_jis/],
  ['a.ofx', 'windows-1251', 'OFXHEADER:100\nCHARSET:1252\n<OFX>', /no way/],
  ['a.bat', 'utf-16le', 'chcp 850', /no way/],
  ['a.sql', 'utf-16le', 'SET NAMES latin1;', /no way/],
  ['a.sql', 'utf-8', "INSERT INTO t VALUES (_binary 'é');", /_binary/],
  [
    'a.sql',
    'utf-8',
    "/*M!999999\\- sandbox */\nCREATE TABLE t (value blob, KEY value (value(1)));\nREPLACE t VALUE ('é');",
    /column t.value/,
  ],
  ['a.sql', 'utf-8', 'SET NAMES binary;', /raw bytes/],
  ['a.aff', 'utf-8', 'SET ISO8859-1\nSFX é Y 1\n', /flags/],
  ['a.aff', 'utf-8', 'SET ISO8859-1\nKEEPCASE é\n', /flags/],
  [
    'a.sql',
    'utf-8',
    "SET NAMES latin1;\nSET character_set_client = utf8;\nCREATE TABLE t (a int COMMENT 'Ã©');\n" +
      "SET character_set_client = @saved_cs_client;\nINSERT INTO t VALUES ('é');",
    /utf8 for some .* windows-1252/,
  ],
  ['a.xml', 'utf-7', '<?xml version="1.0" encoding="latin1"?>', /no way/],
  ['a.xml', 'latin1', '<a>é</a>', /XML without a declaration/],
  ['a.html', 'cp850', '<meta charset=utf-8>é', /HTML, which has no way to declare cp850/],
  ['a.html', 'utf-16le', '<p>é', /only if it has a BOM/],
  ['a.php', 'utf-16be', '<meta charset=utf-8>é', /only if it has a BOM/],
  ['a.css', 'utf-16le', '@charset "utf-8";', /only if it has a BOM/],
  ['a.aspx', 'utf-8', '<%@ Page CodePage="1252" %>\né', /ASP.NET/],
  ['a.py', 'latin1', 'print("é")\n', /without a coding comment/],
  ['a.py', 'utf-16le', '# coding: utf-8\n', /Python code, which has no way/],
  ['a.py', 'gbk', `# coding: utf-8\n${'pass\n'.repeat(9999)}"€"`, /misread '€' \(U\+20AC\) under the name gbk/],
  ['a.rb', 'utf-8', '# encoding: ascii-8bit\n"é"', /raw bytes/],
  ['th_de.dat', 'utf-8', 'ISO8859-1\nschön|1\n-|hübsch\n', /thesaurus/],
  ['th_de.idx', 'utf-8', 'ISO8859-1\n1\nschön|10\n', /thesaurus/],
  ['a.eml', 'utf-8', 'Content-Type: text/plain; charset=iso-2022-jp\n\n\x1b$B$"\x1b(B é', /partly iso-2022-jp/],
  ['a.aff', 'utf-8', 'TRY é\n', /no SET line/],
  ['a.rc', 'utf-8', '#pragma code_page(1252)\n"é"\n#pragma code_page(1251)\n"é"', /1252 for some .* 1251/],
])('%s in %s cannot be put right (%#)', (name, to, text, reason) => {
  expect(thrownBy(() => edit(text, name, to))?.message).toMatch(reason);
});

test('a statement is found after megabytes of rows on one line', () => {
  const rows = String.raw`('é\'; SET NAMES latin1; \\',1),`.repeat(40_000);
  const [before, after] = sidesOf(
    `INSERT INTO t VALUES ${rows}('${"\\\\\\'".repeat(99_999)}');\nSET NAMES [latin1→utf8mb4];\n`,
  );
  for (const size of [4099, 1 << 20]) expect(edit(before, 'a.sql', 'utf-8', [size]) === after).toBe(true);
});

test.each(['plain', '<html>\n', '<?xml version="1.0" encoding="utf-8"?><a>', '# a remark\n', 'Date: today\n'])(
  '%j is not held back',
  (text) => {
    expect(String(Buffer.concat(new DeclarationEditor('utf-8').pass(Buffer.from(text), false)))).toBe(text);
  },
);

test.each([
  ['a.txt', 'words\n', true],
  ['a.html', '<meta charset=latin1><body>', true],
  ['a.sql', 'SELECT 1;\n', false],
  ['a.mbox', 'From a\nSubject: a\n\n', false],
])('after the start of %s, %j, the middle may be skipped: %s', (fileName, start, isIdle) => {
  const editor = new DeclarationEditor('utf-8', { fileName });
  const filler = 'é\n'.repeat(9999);
  editor.pass(Buffer.from(start + filler), false);
  expect(editor.isIdle).toBe(isIdle);
  const end = editor.pass(Buffer.from(`${filler}vim: fenc=latin1\n`), false);
  expect(editor.isIdle).toBe(false);
  expect(String(Buffer.concat([...end, ...editor.pass(Buffer.alloc(0), true)]))).toBe(`${filler}vim: fenc=utf-8\n`);
});

const short = Object.entries({ ...SELF_EVIDENT, ...NAMED }).filter(([, sample]) => sample.length < 2000);
const pieces = short.flatMap(([, sample]) => sidesOf(sample)[0].match(/\w+|[^]/g));

/** A sample in which stretches are dropped, and pieces of the others put in. */
const mutants = fc
  .tuple(
    fc.constantFrom(...short),
    fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom('', ...pieces))),
    fc.boolean(),
  )
  .map(([[name, sample], changes, isNamed]) => {
    const change = (text, [place, length, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + length);
    };
    return [changes.reduce(change, sidesOf(sample)[0]), isNamed ? name : undefined];
  });

test('a damaged file gives one result in any chunks, in which only names have changed', () => {
  const withoutNames = (text) => text.replace(/[\w.:'" -]+/g, '_');
  holds(Number(process.env.TEST_RUNS ?? 1500), [mutants, chunkSizes], ([text, name], sizes) => {
    const whole = outcomeOf(text, name);
    expect(outcomeOf(text, name, 'utf-8', sizes)).toBe(whole);
    expect(withoutNames(whole ?? text)).toBe(withoutNames(text));
  });
});
