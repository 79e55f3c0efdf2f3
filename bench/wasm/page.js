// The contenders in a browser. @exodus/bytes' own TextDecoder is there beside the browser's.
const exodus = require('@exodus/bytes/encoding.js');
const { createMultibyteEncoder } = require('@exodus/bytes/multi-byte.js');
const { createSinglebyteEncoder } = require('@exodus/bytes/single-byte.js');
const { utf16fromStringLoose } = require('@exodus/bytes/utf16.js');
const lite = require('iconv-lite');
const ucodec = require('ucodec');
const { measureRow } = require('./row.ts');

function decoders(encoding) {
  const [builtIn, standard] = [new TextDecoder(encoding), new exodus.TextDecoder(encoding)];
  return {
    ucodec: (bytes) => ucodec.decode(bytes, encoding),
    'Chromium TextDecoder': (bytes) => builtIn.decode(bytes),
    'iconv-lite': (bytes) => lite.decode(bytes, encoding),
    '@exodus/bytes': (bytes) => standard.decode(bytes),
  };
}

function fastEncoders(encoding) {
  const builtIn = new TextEncoder();
  if (encoding === 'utf-8') return { 'Chromium TextEncoder': (text) => builtIn.encode(text) };
  if (encoding === 'utf-16be') return { '@exodus/bytes': (text) => utf16fromStringLoose(text, 'uint8-be') };
  return {
    '@exodus/bytes': (encoding.startsWith('windows') ? createSinglebyteEncoder : createMultibyteEncoder)(encoding),
  };
}

const encoders = (encoding) => ({
  ucodec: (text) => ucodec.encode(text, encoding),
  'iconv-lite': (text) => lite.encode(text, encoding),
  ...fastEncoders(encoding),
});

globalThis.measure = (work, encoding, windows) => {
  const [texts, bytes] = [windows.map(({ text }) => text), windows.map((each) => Uint8Array.from(each.bytes.data))];
  return work === 'decode'
    ? measureRow(decoders(encoding), bytes, texts)
    : measureRow(encoders(encoding), texts, bytes);
};
