const { MIMEType } = require('node:util');
const { execFileSync } = require('node:child_process');
const { sniffHtml } = require('ucodec');
const { fc, holds } = require('../support/properties');

const sniff = (page, options) => sniffHtml(Buffer.from(page, 'latin1'), options);

test('refuses bad arguments', () => {
  expect(() => sniffHtml('<html>')).toThrow(/"bytes"/);
  expect(() => sniff('', { contentType: 5 })).toThrow(/contentType/);
  expect(() => sniff('', { fallback: 'cp037' })).toThrow(/not recognized/);
});

// From the standard's text. The last seven are where html-encoding-sniffer departs from it.
test.each([
  ['', 'windows-1252'],
  ['\xfe\xff<meta charset=gbk>', 'utf-16be'],
  ['<META CHARSET=" Latin2 ">', 'iso-8859-2'],
  ['<meta charset=utf-16>', 'utf-8'],
  ['<meta charset=x-user-defined>', 'windows-1252'],
  ['<meta charset=iso-2022-kr>', 'replacement'],
  ['<meta charset=cp437><meta/charset=gbk charset=big5>', 'gbk'],
  ['<meta content="charset=gbk">', 'windows-1252'],
  ['<meta content="a; charset charset = \'gbk\'" http-equiv=Content-Type>', 'gbk'],
  ['<a title="<meta charset=gbk>"><!--<meta charset=gbk>--><!--><meta charset=big5>', 'big5'],
  [`${' '.repeat(1006)}<meta charset=gbk>`, 'gbk'],
  [`${' '.repeat(1000)}<meta charset=iso-8859-25>`, 'windows-1252'],
  ['<\0?\0x\0m\0l\0', 'utf-16le'],
  ['<?xml version="1.0" encoding = \'koi8-r\'?>', 'koi8-r'],
  ['<?xml encoding="koi8-r"?><meta charset=gbk>', 'gbk'],
  ['<meta charset=nope http-equiv=content-type content="charset=gbk">', 'windows-1252'],
  ['</a b=">" c="<meta charset=gbk>">', 'windows-1252'],
  ['<a><meta charset=gbk>', 'gbk'],
])('%j is %s', (page, encoding) => expect(sniff(page)).toBe(encoding));

test('a BOM beats the header, which beats the page, which beats the fallback', () => {
  const options = { contentType: 'text/html; charset=sjis', fallback: 'latin2' };
  expect(sniff('\xef\xbb\xbf', options)).toBe('utf-8');
  expect(sniff('<meta charset=gbk>', options)).toBe('shift_jis');
  expect(sniff('<meta charset=gbk>', { ...options, contentType: 'text/html; charset=nope' })).toBe('gbk');
  expect(sniff('', { ...options, contentType: null })).toBe('iso-8859-2');
});

test.each([
  ['text/html;charset=gbk, text/html', 'gbk'],
  ['text/plain;charset=gbk, text/html', 'windows-1252'],
  ['text/html;charset=big5, */*, text/html;a=",";charset=gbk', 'gbk'],
])('the repeated header %j gives %s', (contentType, encoding) => expect(sniff('', { contentType })).toBe(encoding));

const joined = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));

test("a Content-Type is parsed as Node's MIMEType parses it", () => {
  const pieces = [';charset=', '; CHARSET=', ';a=', ';', ' ', '"', '\\', '=', 'gbk', 'big5', '"gbk"', '"g\\bk"', 'é'];
  holds(3000, [fc.constantFrom('text/html', ' TEXT/x ', 'text', 'a b/c', ''), joined(pieces)], (type, parameters) => {
    let expected = 'windows-1252';
    try {
      expected = /^ *(gbk|big5) *$/.exec(new MIMEType(type + parameters).params.get('charset'))?.[1] ?? expected;
    } catch {
      // It is no MIME type.
    }
    expect(sniff('', { contentType: type + parameters })).toBe(expected);
  });
});

test('agrees with html-encoding-sniffer', () => {
  const attributes = joined([
    ...[' charset=gbk', ' CHARSET = "big5"', " charset='utf-16'", ' http-equiv=content-type', ' http-equiv="refresh"'],
    ...[' content="text/html; charset=koi8-r"', ` content="charset = 'sjis' x"`, ' a', ' b=">"', ' /', '\n'],
  ]);
  const tag = fc.tuple(
    fc.constantFrom('<meta ', '<META/', '<div ', '<metal ', '<!-- <meta ', '<?pi ', '<!x '),
    attributes,
  );
  const piece = fc.oneof(
    tag.map((parts) => `${parts.join('')} >`),
    fc.constantFrom('-->', 'text', '<', '</p>', '<!-->'),
  );
  const pages = fc
    .sample(fc.array(piece, { maxLength: 5 }), { seed: 1, numRuns: 3000 })
    .map((pieces) => pieces.join(''))
    .filter((page) => page.length <= 1024);
  // It needs a dependency that is only an ES module, which Jest cannot require.
  const script = `const sniff = require('html-encoding-sniffer');
    const pages = JSON.parse(require('fs').readFileSync(0));
    console.log(JSON.stringify(pages.map((page) => sniff(Buffer.from(page)).toLowerCase())));`;
  const expected = JSON.parse(
    execFileSync(process.execPath, ['-e', script], { input: JSON.stringify(pages), cwd: __dirname }),
  );
  expect(new Set(expected).size).toBe(6);
  expect(pages.filter((page, at) => sniff(page) !== expected[at]).slice(0, 3)).toEqual([]);
});
