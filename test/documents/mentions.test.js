const { listEncodings } = require('../..');
const { cut } = require('../support/bytes');
const { internal } = require('../support/internals');
const { chunkSizes, holds } = require('../support/properties');

const { MentionFinder, isMentionOf } = internal('documents/mentions/index.ts');

/** Each block is overwritten after its turn, as the command's are. */
function mentionsIn(text, sizes = [1 << 16]) {
  const finder = new MentionFinder();
  for (const block of cut(Buffer.from(text, 'latin1'), sizes)) {
    finder.write(block);
    block.fill(0);
  }
  return finder.end();
}

const names = (text, charset) => mentionsIn(text).some((mention) => isMentionOf(mention, charset));

const SETTINGS = [
  ["header('Content-Type: text/html; charset=windows-1251');", 'cp1251'],
  ['AddDefaultCharset WINDOWS-1251', 'cp1251'],
  ['AddCharset KOI8-R .html', 'koi8-r'],
  ['    source_charset koi8-r;', 'koi8-r'],
  ['<project.build.sourceEncoding>Cp1252</project.build.sourceEncoding>', 'windows-1252'],
  ['return new String(b, "Cp1251");', 'windows-1251'],
  ['return s.getBytes("8859_1");', 'latin1'],
  ['Files.readString(path, StandardCharsets.ISO_8859_1)', 'latin1'],
  ['new InputStreamReader(in, "MS932")', 'shift_jis'],
  ['\\begin{CJK}{GBK}{song}', 'gb18030'],
  ['\\begin{CJK*}{Bg5}{bsmi}', 'big5'],
  ['\\usepackage[ansinew]{inputenc}', 'windows-1252'],
  ['var e = Encoding.GetEncoding(1251);', 'cp1251'],
  ['chcp 866 >nul', 'cp866'],
  ['#pragma code_page(932)', 'shift_jis'],
  ['iconv -f cp866 -t utf-8 "$1"', 'ibm866'],
  ['javac -encoding EUC-KR *.java', 'cp949'],
  ['export LANG=ru_RU.CP1251', 'cp1251'],
  ["setlocale(LC_ALL, 'Russian_Russia.1251');", 'cp1251'],
  ['NLS_LANG=RUSSIAN_CIS.CL8MSWIN1251', 'cp1251'],
  ['NLS_LANG=GERMAN_GERMANY.WE8ISO8859P15', 'iso-8859-15'],
  ['mysql_query("SET NAMES cp1251");', 'windows-1251'],
  ["mysql_query('set names greek');", 'iso-8859-7'],
  ["mysqli_set_charset($link, 'ujis');", 'euc-jp'],
  ['ORDER BY name COLLATE latin2_czech_cs', 'iso-8859-2'],
  ['url=jdbc:mysql://localhost/shop?useUnicode=true&characterEncoding=GBK', 'gbk'],
  ["open(my $in, '<:encoding(iso-8859-2)', $path);", 'latin2'],
  ["text = data.decode('latin-1')", 'windows-1252'],
  ["$out = mb_convert_encoding($in, 'UTF-8', 'SJIS-win');", 'shift_jis'],
  ['$out = iconv("cyrillic", "utf-8", $in);', 'iso-8859-5'],
  ['text.force_encoding(Encoding::Shift_JIS)', 'cp932'],
  ['reader := charmap.Windows1250.NewDecoder()', 'cp1250'],
  ['  legacy: big5', 'big5'],
  ["(set-terminal-coding-system 'iso-latin-2-unix)", 'latin2'],
  ['charset = latin1', 'latin1'],
];

test.each(SETTINGS)('%s names %s', (line, charset) => {
  expect(names(line, charset)).toBe(true);
  expect(names(line, 'cp437')).toBe(false);
});

test.each([
  'We had Greek salad, and read Hebrew and Arabic on a Mac in 1251.',
  '<option value="greek">Greek</option>',
  'const width = 1252, port = "866";',
  'static const int cp1251_table[128] = {',
  'text = from_latin1(text) + cp1252(rest);',
  '#include "koi8-r.h"',
  'import cp1252',
  '// If the bytes are an erroneous UTF-8 encoding, it returns nothing.',
  ' * Converts a Windows-1252 encoded string to UTF-8.',
  'The encoding of such files was often Latin-1 in those days.',
  '<meta charset="utf-8">',
  "open(path, encoding='ascii')",
  'Content-Transfer-Encoding: base64',
  'sha512-cp1251Zm9v+gbk/big5==',
])('%s is not a mention', (line) => {
  expect(mentionsIn(line)).toEqual([]);
});

test('every name of a web charset is found in a setting', () => {
  const isPlain = (name) => /^[a-z][\w-]{3,}$/.test(name) && !/utf|unicode|ucs|ascii|user-d|replacement|367/.test(name);
  const labels = listEncodings({ dialect: 'web', aliases: true }).filter(isPlain);
  expect(labels.length).toBeGreaterThan(150);
  expect(labels.filter((label) => !names(`charset=${label}`, label))).toEqual([]);
});

test('a mention has its line, and shows no control or byte of an unknown charset', () => {
  const text = '<?php\r\n\r\n\t$a = iconv("cp1251", "utf-8", "\xe4\xe0\x1b"); \r\n';
  expect(mentionsIn(text)).toEqual([
    { line: 3, text: '$a = iconv("cp1251", "utf-8", "… ");', charset: 'windows-1251' },
  ]);
});

test('a long line is shown around the name, and a name that is cut is not taken for another', () => {
  for (let gap = 150; gap < 220; gap++) {
    const mentions = mentionsIn(
      `${'x;'.repeat(5000)}encoding${' '.repeat(gap)}charset=iso-8859-15;${'y;'.repeat(5000)}`,
    );
    expect(mentions).toEqual([{ line: 1, text: expect.stringContaining('=iso-8859-15;'), charset: 'iso-8859-15' }]);
    expect(mentions[0].text.length).toBeLessThanOrEqual(160);
  }
});

test('many mentions of one charset do not hide another', () => {
  const mentions = mentionsIn(`${'charset=latin1\n'.repeat(1000)}charset=gbk`);
  expect(mentions).toHaveLength(21);
  expect(mentions.at(-1).line).toBe(1001);
});

test('the mentions do not depend on how a file is cut', () => {
  const text = SETTINGS.map(([line]) => line).join('\n');
  holds(20, [chunkSizes], (sizes) => {
    expect(mentionsIn(text, sizes).map(({ line }) => line)).toEqual(SETTINGS.map((_, at) => at + 1));
  });
});

test.each([
  ['iso-8859-1', 'iso-8859-15'],
  ['windows-1251', 'koi8-r'],
  ['iso-2022-kr', 'hz-gb-2312'],
  ['windows-1252', 'utf-8'],
  ['windows-1252', 'ascii'],
])('a mention of %s is not one of %s', (charset, other) => {
  expect(isMentionOf({ charset }, other)).toBe(false);
});
