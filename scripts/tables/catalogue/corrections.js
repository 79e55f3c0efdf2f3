// States a table as the corrections that turn a base table into it, in the notation of charsets/table_source.h.
const hex = (number) => number.toString(16).toUpperCase();
const codePoints = (text) => [...text].map((character) => hex(character.codePointAt(0))).join('+');
const compareCodes = (a, b) => a.length - b.length || (a < b ? -1 : a > b ? 1 : 0);
const sortedCodes = (mappings) => [...mappings.keys()].sort(compareCodes);
const isNext = (code, next) => code.length === next.length && parseInt(code, 16) + 1 === parseInt(next, 16);

/** Ranges that hold every chosen code of a sorted list, and none of its other codes. */
function ranges(codes, isChosen, mayJoin = () => true) {
  const found = [];
  let open;
  for (const code of codes) {
    if (!isChosen(code)) open = undefined;
    else if (open && open[1].length === code.length && mayJoin(open[1], code)) open[1] = code;
    else found.push((open = [code, code]));
  }
  return found.map(([first, last]) => (first === last ? first : `${first}-${last}`));
}

/** `CODE=TEXT,TEXT` for codes that follow each other; `TEXT*N` is N code points that do too. */
function runs(codes, mappings) {
  const longest = 16;
  const found = [];
  codes.forEach((code, index) => {
    const text = mappings.get(code);
    if (index === 0 || !isNext(codes[index - 1], code) || found.at(-1).items.length === longest) {
      found.push({ code, items: [] });
    }
    const { items } = found.at(-1);
    const last = items.at(-1);
    const continues = last && [...last.text].length === 1 && last.text.codePointAt(0) + last.count <= 0x10ffff;
    if (continues && String.fromCodePoint(last.text.codePointAt(0) + last.count) === text) last.count++;
    else items.push({ text, count: 1 });
  });
  const item = ({ text, count }) => codePoints(text) + (count > 1 ? `*${hex(count)}` : '');
  return found.map(({ code, items }) => `${code}=${items.map(item).join(',')}`);
}

function decodingCorrections(table, base = new Map()) {
  const changed = sortedCodes(table.decode).filter((code) => base.get(code) !== table.decode.get(code));
  return { remove: ranges(sortedCodes(base), (code) => !table.decode.has(code)), decode: runs(changed, table.decode) };
}

function encodingCorrections({ decode, encode }) {
  const oneWay = [...encode].filter(([text, code]) => decode.get(code) !== text);
  return {
    'decode-only': ranges(sortedCodes(decode), (code) => encode.get(decode.get(code)) !== code),
    'encode-only': oneWay.map(([text, code]) => `${code}=${codePoints(text)}`).sort(),
  };
}

/** The fields of a catalogue record that say how long a table's codes are. */
function shape({ leads, longForm, decodeRanges = [], encodeRanges = [] }) {
  const run = ([pointer, codePoint, count]) => `${hex(pointer)}=${hex(codePoint)}*${hex(count)}`;
  return {
    leads: ranges(leads, () => true, isNext),
    'long-form': longForm ? [longForm] : [],
    'decode-ranges': decodeRanges.map(run),
    'encode-ranges': encodeRanges.map(run),
  };
}

module.exports = { codePoints, decodingCorrections, encodingCorrections, shape };
