// Finds the few places in a file that are worth a closer look. A regular expression is ten times slower at it.

/**
 * The start of each distinct name, and a part of each word that comes before another name. Case is ignored, `~` is a
 * hyphen, an underscore or nothing, `#` is a digit, and `?` is any byte. Each has at least four bytes.
 */
const CLUES = `cp~## ibm~# ms~## win~# dos~# dows~# 8859 iso~2022 latin~# koi8 euc~j euc~k euc~c euc~t sjis ujis ift~jis
  gbk? gb~1 gb~2 big~5 tis~6 ks~c mac~rom mac~cyr mac~gre mac~ice mac~cen mac~tur scii~8 viscii tcvn johab rset cter~set
  oding odepage ode_page chcp {cjk putenc iconv tlocale ode(' ode("`;
const WITH_SPACES = ['cter set', 't names'];
const CHOICES: Record<string, string[]> = {
  '~': ['', '-', '_'],
  '#': [...'0123456789'],
  '?': Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte)),
};
/** Setting this bit of each byte makes letters lower case. */
const FOLD = 0x20202020;

interface Index {
  /** A bit for each hash, which is set if some clue's first four bytes have it. */
  isStart: Int32Array;
  /** What follows those four bytes in each clue. */
  rests: Map<number, string[]>;
}

let index: Index | undefined;

const hashOf = (four: number): number => Math.imul(four, 0x9e3779b1) >>> 14;

function spellingsOf(clue: string): string[] {
  return [...clue].reduce(
    (starts, mark) => starts.flatMap((start) => (CHOICES[mark] ?? [mark]).map((choice) => start + choice)),
    [''],
  );
}

function makeIndex(): Index {
  const made: Index = { isStart: new Int32Array(1 << 13), rests: new Map() };
  for (const clue of [...CLUES.split(/\s+/), ...WITH_SPACES].flatMap(spellingsOf)) {
    let four = FOLD;
    for (let at = 0; at < 4; at++) four |= clue.charCodeAt(at) << (8 * at);
    made.isStart[hashOf(four) >>> 5] |= 1 << hashOf(four);
    made.rests.set(four, [...(made.rests.get(four) ?? []), clue.slice(4)]);
  }
  return made;
}

function continuesWith(bytes: Uint8Array, start: number, rest: string): boolean {
  for (let at = 0; at < rest.length; at++) {
    if ((bytes[start + at] | 0x20) !== (rest.charCodeAt(at) | 0x20)) return false;
  }
  return true;
}

function nextStart(view: DataView, from: number, isStart: Int32Array): number {
  const last = view.byteLength - 4;
  for (let at = from; at <= last; at++) {
    const hash = hashOf(view.getInt32(at, true) | FOLD);
    if ((isStart[hash >>> 5] & (1 << hash)) !== 0) return at;
  }
  return -1;
}

/** The offset of the first clue at or after `from`, or -1. */
export function nextClue(bytes: Uint8Array, from: number): number {
  const { isStart, rests } = (index ??= makeIndex());
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = nextStart(view, from, isStart); at >= 0; at = nextStart(view, at + 1, isStart)) {
    const candidates = rests.get(view.getInt32(at, true) | FOLD);
    if (candidates?.some((rest) => continuesWith(bytes, at + 4, rest))) return at;
  }
  return -1;
}
