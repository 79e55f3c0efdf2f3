// Counts how signs, digits, spaces and capitals are used, and writes the table of src-native/detect/model/typography.cc.
import { type Document, draw, familyOf, groupBy, isRunningText } from '../corpus/documents';
import { BASE, cost, digits } from './digits';
import { KIND_COUNT, Kind, isMeaningless, kindOf } from './kinds';
import { caseOf } from './letters';

/** A few lines of a file that have characters outside ASCII. Those are all that the detector and repair look at. */
export interface Passage {
  family: string;
  lines: string[];
  weight: number;
}

const FILES_PER_FAMILY = 120;
const LINES_PER_PASSAGE = 16;
const PASSAGES_PER_FILE = 3;
const PASSAGES_PER_LANGUAGE = 150;
const LONGEST_LINE = 160;
/** A character that fewer families use shares the row of its block. */
const FAMILIES_FOR_OWN_ROW = 3;
/** An estimate counts its prior for this many weighted uses. */
const PRIOR_USES = 0.4;
const MEANINGLESS = 2 ** -25;
const SECOND_SPACE = 2 ** -2;
const MOST_ROWS = 512;
const LAST_CODE_POINT = 0x323af;

/** What the passage has used before: nothing like the character, another of its group, or the character itself. */
// prettier-ignore
enum Use { New, Related, Again }
const USES = [Use.New, Use.Related, Use.Again];

/** The detector's sample cuts a rule to six bytes. */
const squeeze = (line: string): string =>
  line
    .replace(/[ \t]+/g, ' ')
    .replace(/(..?)\1{5,}/gu, (_, turn: string) => turn.repeat(turn.length === 1 ? 6 : 3))
    .slice(0, LONGEST_LINE);

/** A family of many files weighs as the root of their number. */
export function passagesOf(documents: Document[]): Passage[] {
  return groupBy(documents.filter(isRunningText), familyOf).flatMap((family) => {
    const files = draw(family, FILES_PER_FAMILY, ({ path }) => path);
    return files.flatMap((file) => {
      const lines = file.text.split(/[\r\n]+/).filter((line) => /[^\0-\x7f]/.test(line));
      const count = Math.min(PASSAGES_PER_FILE, Math.ceil(lines.length / LINES_PER_PASSAGE));
      return Array.from({ length: count }, (_, index) => {
        const start = Math.floor((index * lines.length) / count);
        const taken = [...new Set(lines.slice(start, start + LINES_PER_PASSAGE).map(squeeze))];
        return { family: familyOf(file), lines: taken, weight: 1 / Math.sqrt(files.length * count) };
      });
    });
  });
}

/** Translated messages stand for prose. All of them together weigh as much as `others`. */
export function proseBeside(others: Passage[], texts: string[][]): Passage[] {
  const passages = texts.flatMap((text, index) => {
    const lines = text.filter((line) => /[^\0-\x7f]/.test(line));
    const count = Math.min(PASSAGES_PER_LANGUAGE, Math.floor(lines.length / LINES_PER_PASSAGE));
    return Array.from({ length: count }, (_, at) => {
      const start = Math.floor((at * lines.length) / count);
      return { family: `prose ${index}`, lines: lines.slice(start, start + LINES_PER_PASSAGE).map(squeeze) };
    });
  });
  const size = ({ lines }: { lines: string[] }): number => sum(lines.map((line) => line.length));
  const weight = sum(others.map((it) => it.weight * size(it))) / sum(passages.map(size));
  return passages.map((passage) => ({ ...passage, weight }));
}

const byKind = (): Float64Array => new Float64Array(KIND_COUNT);
const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);
const addTo = (totals: Float64Array, values: Float64Array, factor = 1): void =>
  values.forEach((value, index) => (totals[index] += factor * value));

/** How often something happened, and how often it could have, by the kind of the character before it. */
class Rate {
  readonly uses = byKind();
  readonly chances = byKind();

  /** The mean of a gamma prior at `expected`, after the uses that were seen. */
  static estimate(uses: number, chances: number, expected: number): number {
    return (uses + PRIOR_USES) / (chances + PRIOR_USES / expected);
  }

  after(kind: Kind, expected: number): number {
    return Rate.estimate(this.uses[kind], this.chances[kind], expected);
  }
}

/** One character, or the rare ones of a kind in a block. */
class Row {
  readonly rates = USES.map(() => new Rate());
  readonly followers = byKind();
  repeats = 0;
  members = 0;

  constructor(
    readonly kind: Kind,
    /** Characters that come together, such as those of a script. ASCII and the modelled scripts have none. */
    readonly group: string,
    readonly isMeaningless: boolean,
    /** Signs of one category stand in like places. */
    readonly category: string,
  ) {}
}

const categoryOf = (character: string): string =>
  ['Sc', 'Pi', 'Pf', 'Pd', 'Sm', 'No', 'Sk'].find((it) => new RegExp(`\\p{${it}}`, 'u').test(character)) ?? '';

function groupOf(character: string, kind: Kind): string {
  const codePoint = character.codePointAt(0) ?? 0;
  if (codePoint < 0x80 || kind <= Kind.Ideograph || isMeaningless(character)) return '';
  if (kind >= Kind.Block) return 'drawing';
  if (codePoint > 0xffff) return kind === Kind.Sign ? 'pictures' : 'old scripts';
  if (kind === Kind.Sign) return codePoint >= 0x2e80 ? 'wide signs' : codePoint >= 0x2190 ? 'symbols' : 'signs';
  return `block ${codePoint < 0x2000 ? codePoint >> 7 : -(codePoint >> 13)}`;
}

class Rows {
  readonly all = new Map<string, Row>();
  /** By code point. */
  readonly of: Row[] = [];

  constructor(passages: Passage[]) {
    const families = new Map<string, Set<string>>();
    for (const { family, lines } of passages) {
      for (const character of new Set(lines.join('')))
        families.set(character, (families.get(character) ?? new Set()).add(family));
    }
    for (let codePoint = 0; codePoint <= LAST_CODE_POINT; codePoint++) {
      const character = String.fromCodePoint(codePoint);
      const row = this.#rowFor(character, (families.get(character)?.size ?? 0) >= FAMILIES_FOR_OWN_ROW);
      row.members++;
      this.of.push(row);
    }
  }

  #rowFor(character: string, isUsual: boolean): Row {
    const isVoid = isMeaningless(character);
    const kind = isVoid ? Kind.Sign : kindOf(character);
    const group = groupOf(character, kind);
    const codePoint = character.codePointAt(0) ?? 0;
    let key = `${kind} ${group} ${codePoint < 0x2800 ? codePoint >> 8 : ''}`;
    if (kind !== Kind.Syllable && (isUsual || codePoint < 0x100)) key = character;
    if (isVoid || kind <= Kind.Ideograph || kind === Kind.Space || /\d/.test(character)) key = `${kind} ${isVoid}`;
    if (!this.all.has(key))
      this.all.set(key, new Row(kind, group, isVoid, key === character ? categoryOf(character) : ''));
    return this.all.get(key) as Row;
  }
}

/** Counts each use of a row, and gives every row the chances that it had in each state. */
function countPassage({ lines, weight }: Passage, rows: Rows, allChances: Float64Array): void {
  const chances = byKind();
  const chancesBefore = new Map<Row | string, Float64Array>();
  for (const line of lines) {
    let [previous, last] = [rows.of[0x20], ' '];
    for (const character of `${line.trim()} `) {
      const row = rows.of[character.codePointAt(0) ?? 0] ?? rows.of[0];
      if (row.kind === Kind.Letter && previous === row) continue;
      if (character === last && row.kind > Kind.Digit) {
        row.repeats += weight;
        continue;
      }
      const use = chancesBefore.has(row) ? Use.Again : chancesBefore.has(row.group) ? Use.Related : Use.New;
      row.rates[use].uses[previous.kind] += weight;
      previous.followers[row.kind] += weight;
      chances[previous.kind] += weight;
      if (use !== Use.Again) chancesBefore.set(row, chances.slice());
      if (use === Use.New && row.group) chancesBefore.set(row.group, chances.slice());
      [previous, last] = [row, character];
    }
  }
  addTo(allChances, chances);
  for (const row of rows.all.values()) {
    const untilRelated = chancesBefore.get(row.group) ?? chancesBefore.get(row);
    if (untilRelated === undefined) continue;
    const untilAgain = chancesBefore.get(row) ?? chances;
    addTo(row.rates[Use.Related].chances, untilAgain);
    addTo(row.rates[Use.Related].chances, untilRelated, -1);
    addTo(row.rates[Use.Again].chances, chances);
    addTo(row.rates[Use.Again].chances, untilAgain, -1);
  }
}

/** What the rows of one kind have in common, which stands in where a row has few uses of its own. */
class Peers {
  readonly rates = USES.map(() => new Rate());
  readonly followers = byKind();
  readonly repeats: number;

  constructor(rows: Row[]) {
    for (const row of rows) {
      for (const use of USES) {
        addTo(this.rates[use].uses, row.rates[use].uses);
        addTo(this.rates[use].chances, row.rates[use].chances);
      }
      addTo(this.followers, row.followers);
    }
    // The median, since a few signs make up nearly all rules.
    const shares = rows.map((row) => (row.repeats + 0.1) / (row.repeats + sum(row.followers) + 4));
    this.repeats = shares.sort((a, b) => a - b)[shares.length >> 1];
  }
}

/** The probability of the row after each kind, in each state: its peers' rate, times how it differs from them. */
function ratesOf(row: Row, peers: Peers): number[][] {
  const overall = (rate: Rate): number => (sum(rate.uses) + 0.1) / (sum(rate.chances) + 1);
  // A row that is rarer than its peers at first use is also rarer beside its group.
  const rarity = Math.min(1, (overall(row.rates[Use.New]) / overall(peers.rates[Use.New])) ** 0.5);
  const scaled = USES.map((use) => {
    const [own, shared] = [row.rates[use], peers.rates[use]];
    const rates = Array.from(byKind(), (_, kind) => shared.after(kind, overall(shared)));
    const expected = sum(rates.map((rate, kind) => rate * own.chances[kind]));
    if (use === Use.New) return rates.map((rate) => (rate * (sum(own.uses) + 0.1)) / expected);
    return rates.map((rate) => rate * Rate.estimate(sum(own.uses), expected, use === Use.Again ? 1 : rarity));
  });
  // First uses are few, so the neighbours that a row prefers are counted over all its uses.
  const preferences = Array.from(byKind(), (_, kind) => {
    const expected = sum(USES.map((use) => scaled[use][kind] * row.rates[use].chances[kind]));
    return Rate.estimate(sum(row.rates.map(({ uses }) => uses[kind])), expected, 1);
  });
  return scaled.map((rates) => rates.map((rate, kind) => Math.min(0.9, rate * preferences[kind])));
}

/** Writes a cost in half bits, from -8 bits up. */
const wideCost = (probability: number): string =>
  digits(Math.max(0, Math.min(BASE - 1, Math.round(2 * (8 - Math.log2(probability))))));

function describe(row: Row, peers: Peers, afterKind: Float64Array, groups: string[]): string {
  const rates = ratesOf(row, peers);
  // Whatever has no group is priced as in a text that is known to use it.
  const perMember = row.group === '' ? 1 : row.kind === Kind.Syllable ? Math.min(row.members, 32) : row.members;
  const entries = USES.flatMap((use) =>
    rates[row.group === '' ? Use.Again : use].map((rate) => {
      if (row.isMeaningless) return MEANINGLESS;
      return rate / (row.kind === Kind.Digit && row.group === '' ? row.members : perMember);
    }),
  );
  const followed = sum(row.followers);
  const ownRepeats = (row.repeats + peers.repeats) / (row.repeats + followed + 1);
  // Runs of spaces were squeezed, so they cannot be counted.
  const repeats = row.isMeaningless ? MEANINGLESS : row.kind === Kind.Space ? SECOND_SPACE : ownRepeats;
  const lifts = Array.from(byKind(), (_, kind) => {
    const usual = (afterKind[kind] + 0.1) / (sum(afterKind) + 2);
    const lift = Rate.estimate(row.followers[kind], followed, usual) / usual;
    return row.kind > Kind.Space ? lift * Math.max(1 - repeats, 0.25) : lift;
  });
  const head = digits(row.kind) + digits(groups.indexOf(row.group)) + digits(Number(row.isMeaningless));
  return head + [repeats, ...entries, ...lifts].map(wideCost).join('');
}

/** The cost of a small letter and of a capital, in each state of `Typography::CaseState`. */
function countCase(passages: Passage[]): string {
  const NEXT = [2, 3, 2, 4, 2, 3, 2, 5, 2, 5, 2, 5];
  const counts = new Float64Array(NEXT.length);
  for (const { lines, weight } of passages) {
    let isShouting = false;
    for (const [word] of lines.join(' ').matchAll(/[\p{Ll}\p{Lu}]+/gu)) {
      let state: number = isShouting ? 1 : 0;
      for (const letter of word.replaceAll('ß', '')) {
        const step = 2 * state + Number(caseOf(letter) === 2);
        // Identifiers change case inside a word, but a word with an accent seldom is one.
        if (/[^\0-\x7f]/.test(word)) counts[step] += weight;
        state = NEXT[step];
      }
      if (word.length > 1) isShouting = state === 5;
    }
  }
  return Array.from(counts, (count, step) => cost(count / (count + counts[step ^ 1]))).join('');
}

/** Runs of code points that share a row: the length, then the row. */
function describeRuns(rows: Rows): string {
  const indexOf = new Map([...rows.all.values()].map((row, index) => [row, index]));
  let text = '';
  for (let start = 0, end = 0; start < rows.of.length; start = end) {
    while (rows.of[end] === rows.of[start]) end++;
    text += end - start < BASE ? digits(end - start) : digits(0) + digits(end - start, 3);
    text += digits(indexOf.get(rows.of[start]) ?? 0, 2);
  }
  return text;
}

/** Returns the two strings that the data file is made from: the costs of case and the rows, then the row of each code point. */
export function countTypography(passages: Passage[]): [string, string] {
  const rows = new Rows(passages);
  const all = [...rows.all.values()];
  if (all.length > MOST_ROWS) throw new RangeError(`Typography has room for ${MOST_ROWS} rows, not ${all.length}`);
  const allChances = byKind();
  for (const passage of passages) countPassage(passage, rows, allChances);
  for (const { rates } of all) {
    addTo(rates[Use.New].chances, allChances);
    for (const use of [Use.Related, Use.Again]) addTo(rates[Use.New].chances, rates[use].chances, -1);
  }
  const peerKey = ({ kind, group, category }: Row): string =>
    `${kind} ${kind === Kind.Sign ? group + category : group === ''}`;
  const peers = new Map(groupBy(all, peerKey).map((alike) => [peerKey(alike[0]), new Peers(alike)]));
  const afterKind = Array.from(byKind(), (_, kind) => new Peers(all.filter((row) => row.kind === kind)).followers);
  const groups = [...new Set(['', ...all.map(({ group }) => group)])];
  const described = all.map((row) => describe(row, peers.get(peerKey(row)) as Peers, afterKind[row.kind], groups));
  return [countCase(passages) + described.join(''), describeRuns(rows)];
}
