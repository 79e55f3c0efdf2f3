// Work outside the main table: damaged input, the policies, further charsets, and making a decoder for each field.
const { Iconv } = require('iconv');
const lite = require('iconv-lite');
const ucodec = require('ucodec');
const { race } = require('./race');
const { iconvName, samples } = require('./texts');

function* cases(folder) {
  const windowsIn = (name, size = 16 << 10) =>
    samples(folder, new RegExp(`^${name} prose`))
      .next()
      .value.windows(size, 16);

  for (const [name, badByte] of [
    ['shift_jis', 0xff],
    ['gbk', 0xff],
    ['utf-8', 0xff],
    ['windows-1251', 0x98],
  ]) {
    const inputs = windowsIn(name).map(({ bytes }) => bytes.map((byte, at) => ((at * at) % 31 < 6 ? badByte : byte)));
    const peer = { 'iconv-lite': (bytes) => lite.decode(bytes, name) };
    for (const invalid of ['replace', 'skip']) {
      yield [
        `decode ${name}, a fifth bad, ${invalid}`,
        inputs,
        (bytes) => ucodec.decode(bytes, name, { invalid }),
        peer,
      ];
    }
  }

  for (const name of ['shift_jis', 'windows-1251']) {
    const inputs = windowsIn(name).map(({ text }) => Buffer.from(text.replace(/(....)./gu, '$1ő')).toString());
    const replacing = { 'iconv-lite': (text) => lite.encode(text, name) };
    const transliterator = new Iconv('utf-16le', `${iconvName(name)}//TRANSLIT`);
    const reference = (character) => `&#${character.codePointAt(0)};`;
    const peers = {
      replace: replacing,
      skip: replacing,
      // iconv-lite has neither policy. The pattern is even told which character is missing.
      html: { 'iconv-lite after String.replace': (text) => lite.encode(text.replace(/ő/g, reference), name) },
      translit: { iconv: (text) => transliterator.convert(text, 'utf16le') },
    };
    for (const [unmappable, peer] of Object.entries(peers)) {
      yield [
        `encode ${name}, a fifth unmappable, ${unmappable}`,
        inputs,
        (text) => ucodec.encode(text, name, { unmappable }),
        peer,
      ];
    }
  }

  const french = windowsIn('windows-1252').map(({ text }) => text.replace(/[^\0-\xff]/g, "'"));
  const ebcdic = french.map((text) => ucodec.encode(text, 'cp037'));
  const asLatin1 = { 'iconv-lite, as Latin-1': (bytes) => lite.decode(bytes, 'latin1') };
  yield ['decode cp037', ebcdic, (bytes) => ucodec.decode(bytes, 'cp037'), asLatin1];
  yield [
    'encode cp037',
    french,
    (text) => ucodec.encode(text, 'cp037'),
    { 'iconv-lite, as Latin-1': (text) => lite.encode(text, 'latin1') },
  ];

  for (const [name, row] of [
    ['SHIFT_JIS', 'shift_jis'],
    ['EUC-JP', 'euc-jp'],
    ['ISO-2022-JP', 'iso-2022-jp'],
    ['GB2312', 'gbk'],
    ['BIG5', 'big5'],
  ]) {
    const inputs = windowsIn(row).map(({ text }) => new Iconv('utf-8', `${name}//IGNORE`).convert(text));
    const [ours, theirs] = [new ucodec.Iconv(name, 'utf-8'), new Iconv(name, 'utf-8')];
    yield [
      `Iconv ${name} to UTF-8`,
      inputs,
      (bytes) => ours.convert(bytes),
      { iconv: (bytes) => theirs.convert(bytes) },
    ];
  }

  const fields = windowsIn('shift_jis', 32).map(({ bytes }) => bytes);
  const perField = (module) => (bytes) => {
    const decoder = module.getDecoder('shift_jis');
    return decoder.write(bytes) + (decoder.end() ?? '');
  };
  yield ['getDecoder for each 32 B field', fields, perField(ucodec), { 'iconv-lite': perField(lite) }];
  const builtIn = { 'Node TextDecoder': (bytes) => new TextDecoder('shift_jis').decode(bytes) };
  yield [
    'new TextDecoder for each 32 B field',
    fields,
    (bytes) => new ucodec.TextDecoder('shift_jis').decode(bytes),
    builtIn,
  ];
}

function benchCorners({ text }) {
  console.log('\n| Work | ucodec, µs | Peer | Its µs | Ratio |\n|---|--:|---|--:|--:|');
  for (const [title, inputs, run, peers] of cases(text)) {
    const { ucodec: ours, ...others } = race({ ucodec: run, ...peers }, inputs);
    const [[peer, theirs]] = Object.entries(others);
    console.log(
      `| ${title} | ${(ours / 1000).toPrecision(3)} | ${peer} | ${(theirs / 1000).toPrecision(3)} | ${(theirs / ours).toFixed(1)}× |`,
    );
  }
}

module.exports = { benchCorners };
