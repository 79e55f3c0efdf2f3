const iconvLite = require('iconv-lite');
const { Detector, decode, detect } = require('ucodec');

const confidenceIn = (encoding, bytes, options) => {
  const { alternatives, ...best } = detect(bytes, options);
  const text = decode(bytes, encoding);
  return [best, ...alternatives].find((guess) => decode(bytes, guess.encoding) === text)?.confidence ?? 0;
};

const shade = iconvLite.encode("Write('░');\r\n", 'cp437');
const oneWord = iconvLite.encode('label = "řeč"\n', 'windows-1250');
const russian = iconvLite.encode('Все люди рождаются свободными и равными в своём достоинстве и правах.\n', 'koi8-r');

describe('fileName', () => {
  test.each(['READ.NFO', 'FILE_ID.DIZ', 'c:\\tools\\go.bat', 'crt/0038.pas'])('%s leans to DOS', (fileName) => {
    expect(confidenceIn('cp437', shade, { fileName })).toBeGreaterThan(confidenceIn('cp437', shade));
  });

  test.each(['cs.po', 'README.cs', 'locale/cs/app.txt', 'messages_cz.txt', 'cs_CZ/help.txt', 'Czech.lng', 'a.cp1250'])(
    '%s leans to Czech',
    (fileName) => {
      expect(confidenceIn('cp1250', oneWord, { fileName })).toBeGreaterThan(confidenceIn('cp1250', oneWord));
    },
  );

  test.each(['Form1.cs', 'script.pl', 'do-it.txt', 'cs/a/b/c/notes.txt', ''])('"%s" says nothing', (fileName) => {
    expect(detect(oneWord, { fileName })).toEqual(detect(oneWord));
  });

  test.each([
    ['866', 'cp866', 'ЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭ'],
    ['keys_cp866.tbl', 'cp866', 'йцукенгшщзхъфывапролджэ'],
    ['win1251.map', 'cp1251', 'АБВГДЕЖЗИЙКЛМНОПРСТУФХЦ'],
    ['table1253.txt', 'cp1253', 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ'],
    ['852.txt', 'cp852', 'ąćęłńóśźżĄĆĘŁŃÓŚŹŻ'],
    ['8859-5.keys', 'iso-8859-5', 'ЉЊЕРТЗУИОПШЂАСДФГХЈКЛЧЋЖ'],
  ])('%s settles a table of letters', (fileName, encoding, letters) => {
    const bytes = iconvLite.encode([...letters].map((letter, key) => `${key} ${letter}\n`).join(''), encoding);
    expect(confidenceIn(encoding, bytes, { fileName })).toBeGreaterThanOrEqual(0.9);
  });

  test.each(['cp866.c', '866.txt'])('%s does not make a name in it Russian', (fileName) => {
    const bytes = iconvLite.encode('/* Written by Björn Müller. */\n', 'latin1');
    expect(detect(bytes, { fileName }).encoding).toBe('windows-1252');
  });

  test('does not overrule the text', () => {
    expect(detect(russian, { fileName: 'de/setup.cp850.bat' })).toMatchObject({ encoding: 'koi8-r', confidence: 0.99 });
  });
});

describe('neighbours', () => {
  test('in one charset settle a close decision', () => {
    expect(detect(shade).confidence).toBeLessThan(0.9);
    expect(confidenceIn('cp437', shade, { neighbours: [{ encoding: 'cp866', count: 5 }] })).toBeGreaterThan(0.9);
  });

  test.each([
    ['gbk', '幼圆'],
    ['gbk', '杭州'],
    ['gb2312', '鼠标'],
    ['big5', '謝謝'],
    ['euc-kr', '홍길동'],
    ['euc-jp', '札幌'],
  ])('in %s settle one word: %s', (encoding, word) => {
    const bytes = iconvLite.encode(`x = 1; // ${word}\n`, encoding);
    expect(confidenceIn(encoding, bytes, { neighbours: [{ encoding, count: 8 }] })).toBeGreaterThanOrEqual(0.9);
  });

  test('in many charsets settle nothing', () => {
    const neighbours = ['cp866', 'cp1250', 'koi8-r', 'sjis', 'gbk', 'cp1253'].map((encoding) => ({
      encoding,
      count: 2,
    }));
    expect(detect(shade, { neighbours }).confidence).toBeLessThan(0.9);
  });

  test('do not overrule the text', () => {
    expect(detect(russian, { neighbours: [{ encoding: 'cp1251', count: 1e6 }] }).encoding).toBe('koi8-r');
  });
});

test('Detector takes both', () => {
  const options = { fileName: 'a.nfo', neighbours: [{ encoding: 'cp437', count: 1 }] };
  const detector = new Detector(options);
  for (const byte of shade) detector.write(Buffer.of(byte));
  expect(detector.end()).toEqual(detect(shade, options));
});

test.each([
  [{ fileName: 7 }, /options\.fileName/],
  [{ neighbours: {} }, /options\.neighbours/],
  [{ neighbours: [null] }, /neighbours\[0\]\.encoding/],
  [{ neighbours: [{ encoding: 'cp437', count: 0.5 }] }, /neighbours\[0\]\.count/],
  [{ neighbours: [{ encoding: 'no-such', count: 1 }] }, /no-such/],
])('%j is refused', (options, message) => {
  expect(() => detect(shade, options)).toThrow(message);
});
