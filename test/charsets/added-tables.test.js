// The charsets that come from mapping files. Each is held against another source than the one that its file names.
const { canEncode, decode, Decoder, encode, isValid } = require('ucodec');
const { cut, hex, range, toHex } = require('../support/bytes');

const strict = { fatal: true };
const latin1 = (text) => Buffer.from(text, 'latin1');

describe('VNI', () => {
  // xvnkb's table, as its bytes look in Latin-1.
  const capitals = [
    'AÁÀẢÃẠÂẤẦẨẪẬĂẮẰẲẴẶEÉÈẺẼẸÊẾỀỂỄỆOÓÒỎÕỌÔỐỒỔỖỘƠỚỜỞỠỢUÚÙỦŨỤƯỨỪỬỮỰIÍÌỈĨỊYÝỲỶỸỴĐ',
    'AAÙAØAÛAÕAÏAÂAÁAÀAÅAÃAÄAÊAÉAÈAÚAÜAËEEÙEØEÛEÕEÏEÂEÁEÀEÅEÃEÄOOÙOØOÛOÕOÏOÂOÁOÀOÅOÃOÄÔÔÙÔØÔÛÔÕÔÏ' +
      'UUÙUØUÛUÕUÏÖÖÙÖØÖÛÖÕÖÏIÍÌÆÓÒYYÙYØYÛYÕÎÑ',
  ];

  test.each([capitals, capitals.map((text) => text.toLowerCase())])('has every letter of %s', (text, shown) => {
    const decoder = new Decoder('vni', strict);
    const pieces = cut(latin1(shown), [1]).map((byte) => decoder.decode(byte, { stream: true }));
    expect([decode(latin1(shown), 'vni'), pieces.join('') + decoder.decode()]).toEqual([text, text]);
    expect(encode(text, 'vni', strict)).toEqual(latin1(shown));
  });

  test("reads a small accent on a capital, and a word processor's quotes", () => {
    expect(decode(latin1('\x93AÙo Aùo\x94'), 'vni', strict)).toBe('“Áo Áo”');
  });

  test('refuses an accent without its letter', () => {
    expect(['ù', 'bù', 'aùù', 'café'].filter((shown) => isValid(latin1(shown), 'vni'))).toEqual([]);
  });
});

describe('TCVN-3', () => {
  test("is the part of glibc's TCVN 5712 that has the small letters and seven capitals", () => {
    const codes = range(0xa1, 0xff).filter((byte) => isValid(Buffer.of(byte), 'TCVN-3'));
    const read = (name, options) => codes.map((byte) => decode(Buffer.of(byte), name, options));
    expect(codes).toHaveLength(74);
    expect(read('TCVN-3')).toEqual(read('TCVN5712-1', { dialect: 'gnu' }));
  });

  test('does not write a capital with a tone as a control', () => {
    expect(canEncode('Ú', 'tcvn-3')).toBe(false);
  });
});

test("Symbol has the signs of Java's Mac Symbol, but for its angle brackets", () => {
  const codes = range(0, 0xff).filter((byte) => isValid(Buffer.of(byte), 'x-MacSymbol') && byte !== 0xf0);
  const read = (name) => decode(Buffer.from(codes), name).normalize();
  expect(read('SYMBOL')).toBe(read('x-MacSymbol'));
  expect(decode(hex('61 20 b3 20 35 20 b7'), 'SYMBOL')).toBe('α ≥ 5 •');
});

describe("GSM's national tables", () => {
  // From Android's GsmAlphabet.
  test.each([
    ['gsm7', '00 1b65', '@€'],
    ['gsm7-turkish', '04 07 0b 0c 1c 1d 40 60 1b28', '€ıĞğŞşİç{'],
    ['gsm7-turkish-single', '04 1b47 1b69 1b73', 'èĞış'],
    ['gsm7-turkish-locking', '0b 1b28', 'Ğ{'],
    ['gsm7-spanish', '1b61 1b69 1b41 7d', 'áíÁñ'],
    ['gsm7-portuguese', '7b 7c 09 1b12', 'ãõçΦ'],
    ['gsm7-bengali', '15 1b19', 'ক০'],
    ['gsm7-gujarati', '15 7f 1b1c', 'ક૱૦'],
    ['gsm7-hindi', '2f 42 4c 5f 27 59 1b19 1b41', 'नमस्ते।A'],
    ['gsm7-kannada', '24 3d 1b3c 1b3e', 'ಡಪ[]'],
    ['gsm7-malayalam', '15 2c 2e', 'ക,.'],
    ['gsm7-oriya', '15 1b1c', 'କ୦'],
    ['gsm7-punjabi', '15 1b2d', 'ਕੵ'],
    ['gsm7-tamil', '15 1b24 1b25', 'க௮௯'],
    ['gsm7-telugu', '15 1b22 1b65', 'క౬€'],
    ['gsm7-urdu', '00 02 1b3f', 'اب۔'],
  ])('%s has %s for %s', (name, bytes, text) => {
    expect([decode(hex(bytes), name, strict), toHex(encode(text, name, strict))]).toEqual([text, toHex(hex(bytes))]);
  });

  test("the default halves are ICU's", () => {
    const alphabet = Buffer.from(range(0, 0x7f).filter((byte) => byte !== 0x1b));
    const extension = hex('1b0a 1b14 1b28 1b29 1b2f 1b3c 1b3d 1b3e 1b40 1b65');
    expect(decode(alphabet, 'gsm7-urdu-single')).toBe(decode(alphabet, 'gsm7'));
    expect(decode(extension, 'gsm7-urdu-locking')).toBe(decode(extension, 'gsm7'));
  });

  test.each([
    ['gsm7-turkish-locking', '1b47'],
    ['gsm7-tamil', '00'],
    ['gsm7-turkish', '80'],
    ['gsm7-turkish', '1b'],
  ])('%s refuses %s', (name, bytes) => {
    expect(isValid(hex(bytes), name)).toBe(false);
  });
});
