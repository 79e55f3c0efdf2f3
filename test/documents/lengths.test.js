// The expected lengths come from serializing the same value afresh in the target charset.
const lite = require('iconv-lite');
const { cut, thrownBy } = require('../support/bytes');
const { internal } = require('../support/internals');
const { chunkSizes, fc, holds } = require('../support/properties');

const { BodyScanner, LengthError, LengthRecounter } = internal('documents/formats/index.ts');

/** As PHP's serialize() does. `{ nested }` is a string that holds a serialized value, and `{ custom }` a `C:` object. */
function serialize(value, charset) {
  const sizeOf = (text) => lite.encode(text, charset).length;
  if (typeof value === 'string') return `s:${sizeOf(value)}:"${value}";`;
  if (typeof value === 'number') return `i:${value};`;
  if (Array.isArray(value)) {
    return `a:${value.length}:{${value.map((item, at) => `i:${at};${serialize(item, charset)}`).join('')}}`;
  }
  if ('nested' in value) return serialize(serialize(value.nested, charset), charset);
  const payload = serialize(value.custom, charset);
  return `C:11:"ArrayObject":${sizeOf(payload)}:{${payload}}`;
}

const backslashed = (text, pattern) => text.replace(pattern, '\\$&').replaceAll('\n', '\\n');
const mysql = (text) => `INSERT INTO t VALUES (1,'${backslashed(text, /["'\\]/g)}');\n`;
const ESCAPINGS = {
  'a file of its own': (text) => text,
  'a session file': (text) => `user|${text}count|i:1;`,
  'a MySQL dump': mysql,
  "phpMyAdmin's dump": (text) => `(1, '${backslashed(text, /\\/g).replaceAll("'", "''")}'),\n`,
  'standard SQL': (text) => `VALUES ('${text.replaceAll("'", "''")}');`,
  "PostgreSQL's COPY": (text) => `1\t${backslashed(text, /\\/g)}\tyes\n`,
  CSV: (text) => `1,"${text.replaceAll('"', '""')}"\n`,
  XML: (text) => `<v>${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;')}</v>`,
  JSON: (text) => JSON.stringify({ text }),
  'JSON in a MySQL dump': (text) => mysql(JSON.stringify({ text })),
};

function recount(text, { from = 'latin1', to = 'utf-8', sizes = [1 << 16], ...options } = {}) {
  const lengthBefore = (piece) => lite.encode(lite.decode(Buffer.from(piece), to), from).length;
  const recounter = new LengthRecounter({ lengthBefore, ...options });
  const output = [];
  for (const chunk of cut(lite.encode(text, to), sizes)) {
    output.push(Buffer.from(recounter.pass(chunk, false)));
    chunk.fill(0);
  }
  return lite.decode(Buffer.concat([...output, recounter.pass(Buffer.alloc(0), true)]), to);
}

const PIECES = ['é', 'Grüße', 'ééééééé', 'word', ' ', "'", '"', '\\', '\n', '&', '<', ';', '{', '}', 'a="b"; '];
const strings = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(''));
const { values } = fc.letrec((tie) => ({
  values: fc.oneof(
    { maxDepth: 4 },
    strings,
    fc.nat(),
    fc.array(tie('values'), { maxLength: 4 }),
    fc.record({ nested: tie('values') }),
    fc.record({ custom: tie('values') }),
  ),
}));
const RUNS = 150;

describe.each(Object.entries(ESCAPINGS))('in %s', (_, escape) => {
  test('lengths are recounted, at any depth and however the text is cut', () => {
    holds(RUNS, [values, chunkSizes], (value, sizes) => {
      const [before, after] = ['latin1', 'utf-8'].map((charset) => escape(serialize(['café', value, value], charset)));
      expect(recount(before)).toBe(after);
      expect(recount(before, { sizes })).toBe(after);
    });
  });

  test('lengths that are already right for the target stay', () => {
    holds(RUNS, [values], (value) => {
      const text = escape(serialize(['café', value, value], 'utf-8'));
      expect(recount(text)).toBe(text);
    });
  });

  test('the survey sees that there are lengths, however the text is cut', () => {
    holds(10, [chunkSizes], (sizes) => {
      const scanner = new BodyScanner();
      for (const block of cut(Buffer.from(escape(serialize(['é'], 'latin1'))), sizes)) scanner.write(block);
      expect(scanner.end().hasSerializedPhp).toBe(true);
    });
  });
});

test.each([
  ['shift_jis', 'utf-8', '表示ｱ'],
  ['utf-8', 'cp1251', 'Привет'],
  ['euc-jp', 'shift_jis', '表示ｱ'],
  ['gb18030', 'utf-8', '中文😀'],
])('lengths are recounted from %s to %s', (from, to, text) => {
  const value = [text, { nested: [text.repeat(9)] }];
  expect(recount(serialize(value, from), { from, to })).toBe(serialize(value, to));
});

test('a string longer than many chunks is recounted', () => {
  const value = [{ nested: ['déjà "vu"; '.repeat(30_000)] }];
  expect(recount(mysql(serialize(value, 'latin1')), { sizes: [4096] })).toBe(mysql(serialize(value, 'utf-8')));
});

test('a repair mends lengths that counted the garbled text, and keeps those that did not', () => {
  const text = 'it’s café';
  const garbled = Buffer.byteLength(lite.decode(Buffer.from(text), 'cp1252'));
  const right = serialize([text, text], 'utf-8');
  expect(recount(right.replace(/s:\d+/, `s:${garbled}`), { lengthBefore: undefined })).toBe(right);
});

test('changed line ends are counted', () => {
  expect(recount('s:4:"é\r\nb\r\n";', { eol: 'crlf' })).toBe('s:7:"é\r\nb\r\n";');
  expect(recount('s:4:"a\nb";', { eol: 'lf' })).toBe('s:3:"a\nb";');
});

test.each([
  ['too small', 'a:2:{i:0;s:2:"café";i:1;s:1:"é";}'],
  ['too large', 'a:2:{i:0;s:9:"café";i:1;s:1:"é";}'],
  ['past the end of the file', 'a:2:{i:0;s:900:"café";i:1;s:1:"é";}'],
])('a length that is %s is refused with its line, or left if forced', (_, text) => {
  const error = thrownBy(() => recount(`one\ntwo\n${text}\n`));
  expect(error).toBeInstanceOf(LengthError);
  expect(error).toMatchObject({ line: 3, code: 'ERR_UCODEC_LENGTHS' });
  expect(recount(text, { isForced: true })).toBe(text.replace('s:1:', 's:2:'));
});

test('a length that fits two ways of escaping is refused, unless a string before it tells which is right', () => {
  expect(() => recount(`s:3:"''é";`)).toThrow('not clear how');
  expect(recount(`s:1:"é";s:3:"''é";`)).toBe(`s:2:"é";s:4:"''é";`);
  expect(recount(`s:2:"é";s:3:"''é";`)).toBe(`s:2:"é";s:3:"''é";`);
});

test('a pipe keeps flowing: only what may be a part of a string waits', () => {
  const recounter = new LengthRecounter({ lengthBefore: (piece) => [...Buffer.from(piece).toString()].length });
  const pass = (text) => Buffer.from(recounter.pass(Buffer.from(text), false)).toString();
  const chunk = Buffer.from('déjà: vu');
  expect(recounter.pass(chunk, false)).toBe(chunk);
  expect(pass('one s:1')).toBe('one ');
  expect(pass(':"é";\n')).toBe('s:2:"é";\n');
});

test('lines are counted in text that has no lengths', () => {
  const text = `${'\n'.repeat(3000)}${'\x0bÊ\t\nab\n'.repeat(500)}s:9:"é";i:0;`;
  for (const size of [7, 2047]) expect(thrownBy(() => recount(text, { sizes: [size] })).line).toBe(4001);
});

test('a string that has lost a character is refused, though what is left is ASCII', () => {
  expect(() => recount('s:5:"caf?";', { from: 'utf-8', to: 'ascii', isLossy: true })).toThrow(LengthError);
});

test('a class whose name is not ASCII is refused', () => {
  expect(() => recount('O:4:"Café":0:{}')).toThrow('the name of a class');
});

test.each([3, 30, 3000])(
  'a wrong length of %i is left where the conversion changes nothing in its string',
  (length) => {
    const text = (size) => `a:2:{i:0;s:${length}:"http://example";i:1;s:${size}:"café";}`;
    expect(recount(text(4))).toBe(text(5));
  },
);

test('text that only looks like the start of a string is left', () => {
  const text = 'Voilà les notes:12:"très bien", dit-il.\n';
  expect(recount(text)).toBe(text);
});
