// Real prose through each kernel set that this processor has, in a process of its own.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { kernel } = require('ucodec');
const { inChild } = require('../support/child');
const { standard } = require('../support/oracles');
const { declaration } = require('../support/texts');

const ROWS = Object.entries({
  jpn: 'shift_jis euc-jp iso-2022-jp utf-8 utf-16be',
  cmn_hans: 'gbk gb18030',
  cmn_hant: 'big5',
  kor: 'euc-kr',
  rus: 'windows-1251 koi8-r utf-8',
  ces: 'windows-1250 utf-16le',
  fra: 'windows-1252',
  tha: 'windows-874',
}).flatMap(([language, names]) => names.split(' ').map((name) => [language, name]));

const SETS = { avx512: ['avx512', 'avx2', 'scalar'], scalar: ['scalar'] }[kernel] ?? [kernel, 'scalar'];

function encoderFor(name) {
  if (name === 'utf-8') return (text) => Buffer.from(text);
  if (name === 'utf-16le') return (text) => Buffer.from(text, 'utf16le');
  if (name === 'utf-16be') return (text) => Buffer.from(text, 'utf16le').swap16();
  return (/^(windows|koi)/.test(name) ? standard.createSinglebyteEncoder : standard.createMultibyteEncoder)(name);
}

function sampleOf(language, name) {
  const encode = encoderFor(name);
  const lacks = (character) => {
    try {
      return new standard.TextDecoder(name).decode(encode(character)) !== character;
    } catch {
      return true;
    }
  };
  const prose = declaration(language).replaceAll('\n', '</p>\n<p class="article">');
  const lacking = new Set([...new Set(prose)].filter(lacks));
  const text = [...prose].filter((character) => !lacking.has(character)).join('');
  return { name, text, bytes: Buffer.from(encode(text)).toString('base64') };
}

const samples = ROWS.map((row) => sampleOf(...row));
const digest = (data) => createHash('sha1').update(data).digest('hex');

function convertAll(ucodec, file) {
  const digest = (data) => require('node:crypto').createHash('sha1').update(data).digest('hex');
  const web = { dialect: 'web' };
  const rows = JSON.parse(require('node:fs').readFileSync(file)).map(({ name, text, bytes }) => {
    const input = Buffer.from(bytes, 'base64');
    const results = [
      new ucodec.TextDecoder(name).decode(input),
      ucodec.convert(input, name, 'utf-8', web),
      ucodec.encode(text, name, web),
    ];
    return [name, ...results.map(digest)];
  });
  return { kernel: ucodec.kernel, rows };
}

test.each(SETS)('UCODEC_KERNEL=%s decodes, converts and encodes as the standard does', (set) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ucodec-'));
  try {
    const file = path.join(folder, 'samples.json');
    fs.writeFileSync(file, JSON.stringify(samples));
    const rows = samples.map(({ name, text, bytes }) => [
      name,
      digest(text),
      digest(text),
      digest(Buffer.from(bytes, 'base64')),
    ]);
    expect(inChild(convertAll, { args: [file], env: { UCODEC_KERNEL: set } })).toEqual({ kernel: set, rows });
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
});
