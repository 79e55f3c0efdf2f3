// Half of an ICU conversion table says for encoding what the other half says for decoding, so it is not shipped.
// src-native/charsets/encoding_half.cc restores it, and must take the very same steps.
// The layout of a .cnv file is described in ICU's ucnvmbcs.h.

const STATIC_DATA_SIZE = 100;
const HEADER_SIZE = 32;

const enum Output {
  Single = 0,
  Three = 2,
  Four = 3,
  ThreeEuc = 8,
  FourEuc = 9,
  ExtensionOnly = 14,
}

const enum Action {
  Direct = 0,
  Indexed = 4,
  IndexedPair = 5,
}

type Visit = (code: number, codePoint: number) => void;

/** Walks the decoder's state machine from each state that a character can start in. */
function forEachMapping(states: Int32Array, units: Uint16Array, visit: Visit): void {
  const starts = new Set([0]);
  const walk = (state: number, prefix: number, offset: number, length: number): void => {
    for (let byte = 0; byte < 256; byte++) {
      const entry = states[256 * state + byte];
      const [code, next, action] = [256 * prefix + byte, (entry >> 24) & 0x7f, (entry >> 20) & 0xf];
      if (entry >= 0) {
        // GB 18030 has a million codes that are computed, and all of them start with a pair that ends in a digit.
        if (length !== 2 || byte > 0x39) walk(next, code, offset + (entry & 0xffffff), length + 1);
        continue;
      }
      starts.add(next);
      if (action === Action.Direct) visit(code, entry & 0xffff);
      if (action !== Action.Indexed && action !== Action.IndexedPair) continue;
      const at = offset + (entry & 0xffff);
      const unit = units[at];
      if (action === Action.Indexed ? unit < 0xfffe : unit < 0xd800) visit(code, unit);
      else if (action === Action.IndexedPair && unit < 0xdc00) visit(code, (unit << 10) + units[at + 1] - 0x35fdc00);
      else if (action === Action.IndexedPair && unit === 0xe000) visit(code, units[at + 1]);
    }
  };
  for (const state of starts) walk(state, 0, 0, 1);
}

/** EUC's longest codes are stored without their first byte, and with a bit cleared to say which it was. */
function storedCode(code: number, output: Output): number {
  if (output === Output.ThreeEuc && code > 0xffff) return code & (code > 0x8effff ? 0xff7f : 0x7fff);
  if (output === Output.FourEuc && code > 0xffffff) return code & (code > 0x8effffff ? 0xff7fff : 0x7fffff);
  return code;
}

/**
 * XORs each result of the encoding table with the code that decodes to its character. That leaves little but zeros, and
 * doing it again restores the file, however good the guesses were.
 */
export function toggleEncodingTable(file: Uint8Array<ArrayBuffer>): void {
  const { buffer } = file;
  const header = new DataView(buffer).getUint16(0, true) + STATIC_DATA_SIZE;
  const [version, stateCount, , unitsAt, stagesAt, resultsAt, flags] = new Uint32Array(buffer, header, HEADER_SIZE / 4);
  const output = (flags & 0xff) as Output;
  if ((version & 0xff) !== 4 || output === Output.ExtensionOnly) return;
  const stages = new Uint16Array(buffer, header + stagesAt, (resultsAt - stagesAt) / 2);
  const results = file.subarray(header + resultsAt);
  const toggle: Visit = (code, codePoint) => {
    const block = stages[codePoint >> 10] + ((codePoint >> 4) & 0x3f);
    const place = (output === Output.Single ? stages[block] : 16 * stages[2 * block]) + (codePoint & 0xf);
    const width = output === Output.Four ? 4 : output === Output.Three || output === Output.FourEuc ? 3 : 2;
    const stored = output === Output.Single ? 0xf00 | code : storedCode(code, output);
    // Results of three bytes are big-endian.
    for (let byte = 0; byte < width; byte++)
      results[width * place + byte] ^= stored >> (8 * (width === 3 ? 2 - byte : byte));
  };
  const states = new Int32Array(buffer, header + HEADER_SIZE, 256 * stateCount);
  forEachMapping(states, new Uint16Array(buffer, header + unitsAt, (stagesAt - unitsAt) / 2), toggle);
}
