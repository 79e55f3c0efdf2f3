// Each way to do each work, as a function of one input. A converter that can be made once is; a name is passed each time.
const { transcode } = require('node:buffer');
const exodus = require('@exodus/bytes/encoding.js');
const { createMultibyteEncoder } = require('@exodus/bytes/multi-byte.js');
const { createSinglebyteEncoder } = require('@exodus/bytes/single-byte.js');
const { utf16fromStringLoose } = require('@exodus/bytes/utf16.js');
const { utf8fromStringLoose } = require('@exodus/bytes/utf8.js');
const { Iconv } = require('iconv');
const lite = require('iconv-lite');
const ucodec = require('ucodec');
const { iconvName } = require('./texts');

const host = process.versions.bun ? 'Bun' : process.versions.deno ? 'Deno' : 'Node';

function peerDecoders(encoding) {
  const [builtIn, standard] = [new TextDecoder(encoding), new exodus.TextDecoder(encoding)];
  return {
    [`${host} TextDecoder`]: (bytes) => builtIn.decode(bytes),
    'iconv-lite': (bytes) => lite.decode(bytes, encoding),
    '@exodus/bytes': (bytes) => standard.decode(bytes),
    ...(encoding === 'utf-8' && {
      [`${host} Buffer`]: (bytes) => bytes.toString(),
      [`${host} transcode`]: (bytes) => transcode(bytes, 'utf8', 'utf16le').toString('utf16le'),
    }),
    ...(encoding === 'utf-16be' && { [`${host} Buffer`]: (bytes) => Buffer.from(bytes).swap16().toString('utf16le') }),
  };
}

function exodusEncoder(encoding) {
  if (encoding === 'utf-8') return (text) => utf8fromStringLoose(text);
  if (encoding === 'utf-16be') return (text) => utf16fromStringLoose(text, 'uint8-be');
  return (encoding.startsWith('windows') ? createSinglebyteEncoder : createMultibyteEncoder)(encoding);
}

function decode(encoding) {
  const iconv = new Iconv(iconvName(encoding), 'utf-16le');
  return {
    ucodec: (bytes) => ucodec.decode(bytes, encoding),
    ...peerDecoders(encoding),
    iconv: (bytes) => iconv.convert(bytes).toString('utf16le'),
  };
}

function encode(encoding) {
  const iconv = new Iconv('utf-16le', iconvName(encoding));
  return {
    ucodec: (text) => ucodec.encode(text, encoding),
    'iconv-lite': (text) => lite.encode(text, encoding),
    '@exodus/bytes': exodusEncoder(encoding),
    iconv: (text) => iconv.convert(text, 'utf16le'),
    ...(encoding === 'utf-8' && { [`${host} Buffer`]: (text) => Buffer.from(text) }),
    ...(encoding === 'utf-16be' && { [`${host} Buffer`]: (text) => Buffer.from(text, 'utf16le').swap16() }),
  };
}

function convert(encoding) {
  const iconv = new Iconv(iconvName(encoding), 'utf-8');
  const throughString = Object.entries(peerDecoders(encoding)).map(([name, decodeBytes]) => [
    name,
    (bytes) => Buffer.from(decodeBytes(bytes)),
  ]);
  return {
    ucodec: (bytes) => ucodec.convert(bytes, encoding, 'utf-8'),
    ...Object.fromEntries(throughString),
    iconv: (bytes) => iconv.convert(bytes),
    ...(encoding === 'utf-8' && { [`${host} transcode`]: (bytes) => transcode(bytes, 'utf8', 'utf8') }),
    ...(encoding === 'utf-16be' && {
      [`${host} transcode`]: (bytes) => transcode(Buffer.from(bytes).swap16(), 'utf16le', 'utf8'),
    }),
  };
}

/** For each work: its contenders, and a window's input and expected output. */
module.exports = {
  decode: { contenders: decode, input: ({ bytes }) => bytes, output: ({ text }) => text },
  encode: { contenders: encode, input: ({ text }) => text, output: ({ bytes }) => bytes },
  convert: { contenders: convert, input: ({ bytes }) => bytes, output: ({ text }) => Buffer.from(text) },
};
