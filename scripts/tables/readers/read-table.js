// Reads a charset's whole table off an oracle.
//
// A table is `{ engine, decode, encode, leads, longForm?, decodeRanges?, encodeRanges? }`: `decode` maps codes to
// text and `encode` text to codes, `leads` lists the bytes that need another, and `longForm` names the shape of the
// codes that are longer than two bytes.
const { INVALID, INCOMPLETE } = require('../oracles/answers');

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const byteCodes = (first, last) => range(first, last).map((byte) => byte.toString(16).toUpperCase().padStart(2, '0'));
const product = (heads, tails) => heads.flatMap((head) => tails.map((tail) => head + tail));
const characters = (first, last) => range(first, last).map((codePoint) => String.fromCodePoint(codePoint));

const BYTES = byteCodes(0, 0xff);
const EUC_BYTES = byteCodes(0xa1, 0xfe);
const EUC_PAIRS = product(EUC_BYTES, EUC_BYTES);
const BMP = [...characters(0, 0xd7ff), ...characters(0xe000, 0xffff)];
// No legacy table maps anything in planes 4 to 14.
const ASTRAL = [...characters(0x10000, 0x3ffff), ...characters(0xf0000, 0x10ffff)];

/** Asks about each input, and keeps the ones that have an answer. */
function answered(inputs, ask) {
  const answers = ask(inputs);
  return new Map(inputs.flatMap((input, index) => (answers[index] ? [[input, answers[index]]] : [])));
}

function addAll(target, source) {
  for (const [key, value] of source) target.set(key, value);
}

function readLongForm(oracle, leads) {
  const [fourDigits, plane, supplement] = oracle.decode(['81308130', '8EA2A1A1', '8FB0A1']);
  const isOneCharacter = (text) => text?.length === 1;
  if (leads.includes('81') && isOneCharacter(fourDigits)) return { longForm: 'gb18030', codes: [] };
  if (leads.includes('8E') && isOneCharacter(plane)) {
    return { longForm: 'euc-4', codes: product(product(['8E'], byteCodes(0xa1, 0xb0)), EUC_PAIRS) };
  }
  if (leads.includes('8F') && (isOneCharacter(supplement) || oracle.decode(['8FA1'])[0] === INCOMPLETE)) {
    return { longForm: 'euc-3', codes: product(['8F'], EUC_PAIRS) };
  }
  return { codes: [] };
}

/** Adds the byte sequences that decode to something other than their parts, such as a letter and its accent. */
function readCompositions(oracle, decode) {
  const singles = [...decode.keys()];
  for (let heads = singles; heads.length > 0;) {
    const found = [...answered(product(heads, singles), oracle.decode)].filter(([, text]) => text.length === 1);
    addAll(decode, found);
    heads = found.map(([code]) => code);
  }
}

function readEncodings(oracle, decode, wide) {
  const encode = answered(wide ? [...BMP, ...ASTRAL] : BMP, oracle.encode);
  const sequences = [...decode.values()].filter((text) => [...text].length > 1);
  for (const [text, code] of answered(sequences, oracle.encode)) {
    if (code !== [...text].map((character) => encode.get(character)).join('')) encode.set(text, code);
  }
  return encode;
}

function gb18030Code(pointer) {
  const digits = [pointer / 12600, (pointer / 1260) % 10, (pointer / 10) % 126, pointer % 10].map(Math.floor);
  return digits.map((digit, index) => BYTES[digit + (index % 2 ? 0x30 : 0x81)]).join('');
}

function gb18030Pointer(code) {
  const [first, second, third, fourth] = Buffer.from(code, 'hex');
  return (first - 0x81) * 12600 + (second - 0x30) * 1260 + (third - 0x81) * 10 + fourth - 0x30;
}

/** Joins `[pointer, codePoint]` pairs into `[pointer, codePoint, count]` runs in which both rise by one. */
function joinRuns(pairs) {
  const runs = [];
  for (const [pointer, codePoint] of pairs) {
    const run = runs.at(-1);
    if (run && run[0] + run[2] === pointer && run[1] + run[2] === codePoint) run[2]++;
    else runs.push([pointer, codePoint, 1]);
  }
  return runs;
}

function readFourByteRanges(oracle, table) {
  const codes = [...range(0, 39419), ...range(189000, 1237575)].map(gb18030Code);
  const decoded = [...answered(codes, oracle.decode)];
  table.decodeRanges = joinRuns(decoded.map(([code, text]) => [gb18030Pointer(code), text.codePointAt(0)]));
  const encoded = [...answered([...BMP, ...characters(0x10000, 0x10ffff)], oracle.encode)];
  const fourBytes = encoded.filter(([, code]) => code.length === 8);
  table.encodeRanges = joinRuns(fourBytes.map(([text, code]) => [gb18030Pointer(code), text.codePointAt(0)]));
  for (const [text] of fourBytes) table.encode.delete(text);
}

function readStateless(oracle, composes) {
  const singles = oracle.decode(BYTES);
  const leads = BYTES.filter((_, byte) => singles[byte] === INCOMPLETE);
  const { longForm, codes } = readLongForm(oracle, leads);
  const decode = answered([...BYTES, ...product(leads, BYTES), ...codes], oracle.decode);
  if (composes) readCompositions(oracle, decode);
  const table = { engine: 'table', decode, encode: readEncodings(oracle, decode, leads.length > 0), leads, longForm };
  if (longForm === 'gb18030') readFourByteRanges(oracle, table);
  return table;
}

/** Mixed EBCDIC, in which pairs stand between shift-out (0E) and shift-in (0F). */
function readShifted(oracle) {
  const leads = byteCodes(0x40, 0xfe);
  const decode = answered(BYTES, oracle.decode);
  const decodeShifted = (codes) => oracle.decode(codes.map((code) => `0E${code}0F`));
  addAll(decode, answered(product(leads, leads), decodeShifted));
  const unshift = (code) => (code === INVALID ? INVALID : code.replace(/^0E(....)0F$/, '$1'));
  const encode = readEncodings({ encode: (texts) => oracle.encode(texts).map(unshift) }, decode, true);
  for (const [text, code] of encode) if (code === '0E' || code === '0F') encode.delete(text);
  return { engine: 'shifted-table', decode, encode, leads };
}

function readTable(oracle, { composes = false } = {}) {
  const [shiftedSpace] = oracle.decode(['0E40400F']);
  return shiftedSpace === '\u3000' ? readShifted(oracle) : readStateless(oracle, composes);
}

module.exports = { readTable, answered, byteCodes, product, characters, BMP, ASTRAL };
