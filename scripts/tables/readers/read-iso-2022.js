// Reads the graphic sets of an ISO 2022 charset off an oracle. Each becomes a table in EUC form (high bits set,
// behind EUC's prefix where it has one), so that it can be stated as a few corrections to an EUC table.
const { toBytes, toCode } = require('../oracles/answers');
const { answered, byteCodes, product, BMP, ASTRAL } = require('./read-table');

const cnsPlane = (plane) => ({ width: 2, prefix: `8EA${plane}` });

/** The sets by their escape sequence. The escape also says which of G0 to G3 receives the set. */
const SETS = {
  '(J': { width: 1 },
  '(I': { width: 1 },
  '$@': { width: 2 },
  $B: { width: 2 },
  $A: { width: 2 },
  '$(C': { width: 2 },
  '$(D': { width: 2, prefix: '8F' },
  '$(O': { width: 2 },
  '$(Q': { width: 2 },
  '$(P': { width: 2, prefix: '8F' },
  '.A': { width: 1, invoke: '1B4E', full: true },
  '.F': { width: 1, invoke: '1B4E', full: true },
  '$)C': { width: 2, invoke: '0E' },
  '$)A': { width: 2, invoke: '0E' },
  '$)E': { width: 2, invoke: '0E' },
  '$)G': { width: 2, invoke: '0E' },
  '$*H': { ...cnsPlane(2), invoke: '1B4E' },
  '$+I': { ...cnsPlane(3), invoke: '1B4F' },
  '$+J': { ...cnsPlane(4), invoke: '1B4F' },
  '$+K': { ...cnsPlane(5), invoke: '1B4F' },
  '$+L': { ...cnsPlane(6), invoke: '1B4F' },
  '$+M': { ...cnsPlane(7), invoke: '1B4F' },
};

const opening = (escape) => toCode(Buffer.from(`\x1b${escape}`)) + (SETS[escape].invoke ?? '');
const eucForm = (escape, code) => (SETS[escape].prefix ?? '') + toCode(toBytes(code).map((byte) => byte | 0x80));

function readDecodings(oracle, escape) {
  const bytes = SETS[escape].full ? byteCodes(0x20, 0x7f) : byteCodes(0x21, 0x7e);
  const ask = (codes) => oracle.decode(codes.map((code) => opening(escape) + code));
  const found = [...answered(SETS[escape].width === 1 ? bytes : product(bytes, bytes), ask)];
  // glibc passes on an escape sequence that it does not know as text.
  return new Map(found.filter(([, text]) => text[0] !== '\x1b').map(([code, text]) => [eucForm(escape, code), text]));
}

/** The set that the oracle wrote a lone character in, and its code there. */
function parseChoice(output, escapes) {
  const rank = escapes.findIndex((escape) => output.includes(opening(escape)));
  if (rank < 0) return undefined;
  const escape = escapes[rank];
  const start = output.indexOf(opening(escape)) + opening(escape).length;
  const code = output.slice(start, start + 2 * SETS[escape].width);
  // A shift written as text can look like a set's opening, and glibc puts the C1 controls in a set with no place for them.
  return /^[2-7]/.test(code) ? { rank, code: eucForm(escape, code) } : undefined;
}

/**
 * `escapes` lists the sets in the order in which the encoder tries them. A set keeps a character for encoding unless
 * the oracle prefers a later one, so the first set that has a character is the oracle's own choice.
 */
function readSets(oracle, escapes) {
  const decodings = escapes.map((escape) => readDecodings(oracle, escape));
  const sequences = decodings.flatMap((decode) => [...decode.values()].filter((text) => [...text].length > 1));
  const outputs = answered([...BMP, ...ASTRAL, ...sequences], oracle.encode);
  const choices = new Map([...outputs].map(([text, output]) => [text, parseChoice(output, escapes)]));

  return escapes.map((escape, rank) => {
    const decode = decodings[rank];
    const encode = new Map();
    for (const [code, text] of decode) {
      if (choices.has(text) && !(choices.get(text)?.rank > rank) && !encode.has(text)) encode.set(text, code);
    }
    for (const [text, choice] of choices) if (choice?.rank === rank) encode.set(text, choice.code);
    return { escape, prefix: SETS[escape].prefix, table: { engine: 'table', decode, encode, leads: [] } };
  });
}

module.exports = { readSets };
