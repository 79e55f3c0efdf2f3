// @exodus/bytes, iconv-lite and node-iconv as oracles.
const fs = require('node:fs');
const path = require('node:path');
const exodus = require('@exodus/bytes/encoding.js');
const { createMultibyteEncoder } = require('@exodus/bytes/multi-byte.js');
const { createSinglebyteEncoder } = require('@exodus/bytes/single-byte.js');
const iconvLite = require('iconv-lite');
const { INVALID, INCOMPLETE, toCode, toBytes } = require('./answers');

const folderOf = (name, file) => path.dirname(require.resolve(`${name}/${file}`));
const libiconvBinding = require(path.join(folderOf('iconv', 'package.json'), 'build/Release/iconv.node'));

// The only code that truly means U+FFFD, in gb18030.
const REPLACEMENT_CHARACTER_CODE = '8431A437';

function classify(code, text, unfinished) {
  if (unfinished) return text === '' ? INCOMPLETE : INVALID;
  return text.includes('\ufffd') && code !== REPLACEMENT_CHARACTER_CODE ? INVALID : text;
}

function web(name) {
  const decoder = new exodus.TextDecoder(name);
  const multiByte = /^(big5|euc-|gb|shift_jis|iso-2022)/.test(name);
  const encodeText = (multiByte ? createMultibyteEncoder : createSinglebyteEncoder)(name);
  return {
    decode: (codes) =>
      codes.map((code) => classify(code, decoder.decode(toBytes(code), { stream: true }), decoder.decode() !== '')),
    encode(texts) {
      // The encoder throws for each of a million unmappable characters; stack traces would take minutes.
      const { stackTraceLimit } = Error;
      Error.stackTraceLimit = 0;
      const codes = texts.map((text) => {
        try {
          return toCode(encodeText(text));
        } catch {
          return INVALID;
        }
      });
      Error.stackTraceLimit = stackTraceLimit;
      return codes;
    },
  };
}

/** Each encoding of the standard, followed by its other labels. */
function webNames() {
  const labels = require(path.join(folderOf('@exodus/bytes', 'encoding.js'), 'fallback/encoding.labels.js')).default;
  return Object.entries(labels).map(([name, others]) => [name, ...others]);
}

function lite(name) {
  const decodeOne = (code) => {
    const decoder = iconvLite.getDecoder(name);
    const unfinished = decoder.write(toBytes(code)) === '';
    return classify(code, unfinished ? '' : iconvLite.decode(toBytes(code), name), unfinished);
  };
  const encodeOne = (text) => {
    const code = toCode(iconvLite.encode(text, name));
    // U+FFFD lands on an undefined byte, which is a fault of iconv-lite's.
    return text === '\ufffd' || (text !== '?' && /^(3F)+$/.test(code)) ? INVALID : code;
  };
  return { decode: (codes) => codes.map(decodeOne), encode: (texts) => texts.map(encodeOne) };
}

/** Each codec of iconv-lite, followed by its aliases. */
function liteNames() {
  iconvLite.getCodec('utf8');
  const groups = new Map();
  for (const name of Object.keys(iconvLite.encodings).filter((key) => !key.startsWith('_'))) {
    let owner = name;
    while (typeof iconvLite.encodings[owner] === 'string') owner = iconvLite.encodings[owner];
    if (!groups.has(owner)) groups.set(owner, new Set([owner]));
    groups.get(owner).add(name);
  }
  return [...groups.values()].map((names) => [...names]);
}

function askLibiconv(from, to, items, itemEncoding, answerEncoding) {
  const input = Buffer.alloc(64);
  const output = Buffer.alloc(255);
  let converter = libiconvBinding.make(from, to);
  const stateful = /2022|1255|1258|TCVN/.test(from);
  return items.map((item) => {
    const left = [input.write(item, itemEncoding), output.length];
    const error = libiconvBinding.convert(false, converter, input, 0, output, 0, left);
    left[0] = 0;
    libiconvBinding.convert(true, converter, input, 0, output, output.length - left[1], left);
    if (error && stateful) converter = libiconvBinding.make(from, to);
    if (error) return error === libiconvBinding.EINVAL ? INCOMPLETE : INVALID;
    return output.toString(answerEncoding, 0, output.length - left[1]);
  });
}

function libiconv(name) {
  return {
    decode: (codes) => askLibiconv(name, 'UTF-8', codes, 'hex', 'utf8'),
    encode: (texts) => askLibiconv('UTF-8', name, texts, 'utf8', 'hex').map((code) => code?.toUpperCase() || INVALID),
    transliterate: (texts) => askLibiconv('UTF-8', `${name}//TRANSLIT`, texts, 'utf8', 'hex'),
  };
}

/** Each charset of node-iconv, followed by its aliases: the names that its sources mention and that open. */
function libiconvNames() {
  const folder = path.join(folderOf('iconv', 'package.json'), 'deps/libiconv/lib');
  const groups = new Map();
  for (const file of fs.readdirSync(folder).filter((entry) => /^encodings.*\.def$/.test(entry))) {
    const text = fs.readFileSync(path.join(folder, file), 'latin1').replace(/\/\*[^]*?\*\//g, '');
    for (const [, list, id] of text.matchAll(/DEF(?:ENCODING\(\(|ALIAS\()([^]*?")[\s,]*\)?,\s*(\w+)/g)) {
      const names = [...list.matchAll(/"([^"]+)"/g)].map(([, name]) => name.toUpperCase());
      const opening = names.filter((name) => libiconvBinding.make(name, 'UTF-8'));
      groups.set(id, [...new Set([...(groups.get(id) ?? []), ...opening])]);
    }
  }
  return [...groups.values()].filter((names) => names.length > 0);
}

module.exports = { web, webNames, lite, liteNames, libiconv, libiconvNames };
