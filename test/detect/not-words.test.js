// Bytes that are not words: drawing, tables of letters, separators, units and digits. iconv-lite writes the inputs.
const iconvLite = require('iconv-lite');
const { decode, detect } = require('ucodec');

/** The command converts a file unasked from this confidence on. */
const SURE = 0.9;

const dos = (...lines) => `${lines.join('\r\n')}\r\n`;
const unix = (...lines) => `${lines.join('\n')}\n`;

function judge(text, encoding, options) {
  const bytes = iconvLite.encode(text, encoding);
  expect(iconvLite.decode(bytes, encoding)).toBe(text);
  const found = detect(bytes, options);
  return { ...found, text: found.encoding && decode(bytes, found.encoding) };
}

describe('drawing', () => {
  test.each([
    ['a box', dos('(*', `┌${'─'.repeat(29)}┐`, '│    Stock list, version 2    │', `└${'─'.repeat(29)}┘`, '*)')],
    ['a rule of even length', dos('int total;', `/*${'─'.repeat(54)}*/`, 'int count;')],
    ['a rule of odd length', dos('Release notes', '─'.repeat(25), 'Unpack and run setup.')],
    ['two rules', dos('Release notes', '─'.repeat(30), 'Unpack and run setup.', '─'.repeat(30))],
    ['parts of a box in literals', dos(...[...'╔╗═║╚╝'].map((part) => `Put(x1, y1, '${part}');`))],
    ['black squares', dos(`{${'■'.repeat(40)}}`, 'procedure ShowHelp;')],
    ['a shade on its own', dos('{ Fills the window with the given character. }', "Fill(1, 1, 80, 25, '▒');")],
    ['a shade', dos('gotoxy(2, 5);', `write('${'░'.repeat(20)}');`)],
    ['a banner in comments', dos(`;╔${'═'.repeat(40)}╗`, `;║${' E Q U'.padEnd(40)}║`, `;╚${'═'.repeat(40)}╝`)],
  ])('%s is cp437', (_, text) => {
    expect(judge(text, 'cp437').encoding).toBe('cp437');
  });

  test.each([
    ['a rule of macrons', unix('// Light settings', `//${'¯'.repeat(60)}`, 'int level;')],
    ['a frame of bars', unix(`¦${'¯'.repeat(30)}¦`, '¦  Open every night from ten   ¦', ` ${'¯'.repeat(30)}`)],
    ['a rule of guillemets', unix('«»'.repeat(20), '«» Notes on the serial cable «»', '«»'.repeat(20))],
    ['a logo', unix('  __¬\\____ ¬\\___ ¬\\/¬¶ ___', ' /  ¬\\  _/¸ /\\__¶ \\\\ __¶ /', ' presents a new music disk')],
    ['art with a letter in it', unix('  /\\__ /·\\___/\\___', ' | ø |  Y  | ._| |', ' :  ¯  Y   :  ¯¯  .', '  logos')],
  ])('%s is windows-1252', (_, text) => {
    expect(judge(text, 'latin1').encoding).toBe('windows-1252');
  });

  test.each([
    ['cp866', dos(`╔${'═'.repeat(20)}╗`, '║ Список всех файлов ║', `╚${'═'.repeat(20)}╝`)],
    ['koi8-r', unix(`┌${'─'.repeat(20)}┐`, '│ Список всех файлов │', `└${'─'.repeat(20)}┘`)],
    ['cp852', dos('═'.repeat(70), 'Příliš žluťoučký kůň úpěl ďábelské ódy', '═'.repeat(70))],
    ['shift_jis', dos('━'.repeat(30), 'お知らせがあります', '━'.repeat(30))],
    ['gbk', dos(`┌${'─'.repeat(12)}┐`, '│欢迎使用本系统│', `└${'─'.repeat(12)}┘`)],
  ])('leaves the words inside it to tell %s', (encoding, text) => {
    expect(judge(text, encoding).text).toBe(text);
  });
});

describe('is read rightly', () => {
  const table = (separator) =>
    dos(
      ...['id name city amount', '1 Alice Leeds 12.50', '2 Brian York 8.00'].map((row) =>
        row.replaceAll(' ', separator),
      ),
    );
  const quoted = (...fields) => fields.map((field) => `þ${field}þ`).join('\x14');
  const accented = 'áàãâäéèêëíìîïóòõôöúùûüç';

  test.each([
    ['a table parted by not signs', table('¬'), 'latin1'],
    ['a table parted by section signs', table('§'), 'latin1'],
    ['a table parted by broken bars', table('¦'), 'latin1'],
    [
      'thorn quotes around a control',
      dos(quoted('ID', 'AUTHOR'), quoted('A1', 'Renée'), quoted('A2', 'Tom')),
      'latin1',
    ],
    ...[...'Çÿýæ'].map((letter) => [`a table parted by the letter ${letter}`, table(letter), 'latin1']),
    ['degrees', dos('time,inlet °C,outlet °C', '10:00,21.5,24.0'), 'latin1'],
    ['a superscript', unix('; Talks to the clock chip over the I²C bus.'), 'latin1'],
    ['a micro sign', dos('{ Waits for the given number of µs and then returns. }', 'procedure Wait;'), 'cp437'],
    ['an accent for an apostrophe', unix('The fax program doesn´t start, and it´s not clear why.'), 'latin1'],
    ['a euro sign', unix('A inscrição custa 25 € e inclui o almoço.'), 'iso-8859-15'],
    ['half-width katakana', dos('1001,ﾔﾏﾀﾞ ﾀﾛｳ,25000', '1002,ｽｽﾞｷ ﾊﾅｺ,18000'), 'shift_jis'],
    ['a font name', unix("body { font-family:'돋움',sans-serif; font-size:12px; }"), 'euc-kr'],
    [
      'prose beside a table of letters',
      unix('{ Esta função tira os acentos antes da impressão. }', `Com = '${accented}${accented.toUpperCase()}';`),
      'windows-1252',
    ],
    [
      'a keyboard map',
      unix('# Slovak keyboard', ...[...'ľščťžýáíéúäôďňĽŠČŤŽóŕĺ'].map((key, at) => `${at} ${key}`)),
      'cp1250',
    ],
  ])('%s', (_, text, encoding) => {
    expect(judge(text, encoding).text).toBe(text);
  });

  test('half-width katakana among hiragana, and surely', () => {
    const { text, confidence } = judge(dos('あしたはﾃｽﾄです'), 'shift_jis');
    expect(text).toBe(dos('あしたはﾃｽﾄです'));
    expect(confidence).toBeGreaterThanOrEqual(SURE);
  });

  test('EBCDIC records of digits', () => {
    // In code page 037 the digits are F0 to F9, and a zero with a plus sign is C0, the left brace.
    const text = ['7', '4', '1', '8']
      .map((digit, row) => `000000000${row}020000000000000${digit}{${'0'.repeat(22)}`)
      .join('');
    const bytes = Buffer.from([...text].map((character) => (character === '{' ? 0xc0 : 0xf0 + Number(character))));
    expect(decode(bytes, detect(bytes).encoding)).toBe(text);
  });
});

test.each(['gbk', 'euc-jp', 'shift_jis', 'big5', 'euc-kr'])('full-width digits in %s are no drawing', (encoding) => {
  for (const text of [unix('y/０１２３４５６７８９/0123456789/'), unix('year = "２０１４"')]) {
    expect(judge(text, encoding).text).toBe(text);
  }
});

describe('signs in English', () => {
  test.each([
    ['a trade mark', unix('The notes are in HelpView® format, and need no other program.'), 'latin1'],
    ['no-break spaces', unix('The pins are listed here.', '<tt>\u00a0\u00a0\u00a0Pin 2 is the ground</tt>'), 'latin1'],
    ['two currencies', unix('Le numéro coûte £2 à Londres et 3 € à Paris.'), 'iso-8859-15'],
    ['a tick', dos('{ Marks the items that have been chosen. }', "write('─');", "write('√');"), 'cp437'],
  ])('%s', (_, text, encoding) => {
    expect(judge(text, encoding).text).toBe(text);
  });

  test('a shade after the initials of quoted lines is no ideograph', () => {
    const lines = ['Hello all, how do I', 'read the keys without', 'waiting for them? My', 'program stops and', 'does'];
    const { encoding, confidence } = judge(dos(...lines.map((line) => `JK▒${line}`)), 'cp437');
    expect(['cp437', 'windows-1252']).toContain(encoding);
    expect(confidence).toBeLessThan(SURE);
  });
});

describe('EBCDIC', () => {
  // Pages 037 and 500 agree on letters and spaces. 0x4F is a bar in the first and an exclamation mark in the second.
  const ROWS = [
    [0x81, 'abcdefghi'],
    [0x91, 'jklmnopqr'],
    [0xa2, 'stuvwxyz'],
    [0x40, ' '],
    [0x4f, '!'],
  ];
  const BYTES = new Map(ROWS.flatMap(([first, row]) => [...row].map((character, at) => [character, first + at])));

  test('French has a space before its exclamation mark', () => {
    const text = 'bonjour tout le monde ! nous sommes heureux de vous voir ce matin';
    const bytes = Buffer.from([...text].map((character) => BYTES.get(character)));
    expect(decode(bytes, detect(bytes).encoding)).toBe(text);
  });

  test('padded capitals are not the boxes of DOS', () => {
    const bytes = Buffer.from('c1c240c3c4c540404040', 'hex');
    expect(decode(bytes, detect(bytes).encoding)).toBe('AB CDE    ');
  });
});

test('a letter that parts the fields does not hide the words in them', () => {
  const text = dos('idÇnameÇcity', '1ÇJürgenÇKöln', '2ÇFrançoisÇOrléans', '3ÇJoséÇMálaga');
  expect(judge(text, 'latin1').text).toBe(text);
});

// None of these is among the fonts that the model is counted on.
test.each([
  ['gbk', '华文行楷'],
  ['gbk', '方正姚体'],
  ['gbk', '等线'],
  ['big5', '華康中黑體'],
  ['euc-kr', '휴먼명조'],
  ['shift_jis', 'ＭＳ Ｐゴシック'],
])('the name of a font tells %s surely: %s', (encoding, name) => {
  const text = dos('object Form1: TForm1', `  Font.Name = '${name}'`, 'end');
  const found = judge(text, encoding);
  expect(found.text).toBe(text);
  expect(found.confidence).toBeGreaterThanOrEqual(SURE);
});

describe('is right or else unsure', () => {
  const lower = 'àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþ';
  test.each([
    ['a folder name of two characters', dos('open D:/杭州/part-2.step', 'run mesh'), 'gbk'],
    ['one character twice', dos('謝謝'), 'big5'],
    ['a shade as a quote mark', dos('JK▒How do I read the keys?', 'JK▒The call gives a zero.', 'JK▒Thanks.'), 'cp437'],
    ['tables for folding case', unix('# Letters', `lower ${lower}`, `upper ${lower.toUpperCase()}`), 'latin1'],
    ['dead keys', dos(...[...'âêîôûäëïöüÄÖÜáéíóúàèìòù'].map((vowel, at) => `  DB ${at},'${vowel}'`)), 'cp437'],
    ['a Cyrillic keyboard map', unix(...[...'ЉЊЕРТЗУИОПШЂАСДФГХЈКЛЧЋЖ'].map((key, at) => `${at}\t${key}`)), 'cp1251'],
  ])('%s', (_, text, encoding) => {
    const found = judge(text, encoding);
    expect(found.text === text || found.confidence < SURE).toBe(true);
  });
});

test('a line says no more for being repeated', () => {
  const line = dos('open the folder ÄÖ and read it');
  expect(judge(line.repeat(200), 'latin1').confidence).toBeCloseTo(judge(line.repeat(2), 'latin1').confidence, 1);
});
