// Cases for what users' files have and the corpus is short of, made around its words: one word in a line of code,
// tables of letters, separators, units, half-width katakana, rules and art.
import iconvLite from 'iconv-lite';
import { draw, lotOf } from '../corpus/documents';
import { type Case, charsetsOf, chooseCharset, write } from './case';

/** By language, lines of its text. */
export type Texts = Map<string, string[]>;

class Dice {
  #throws = 0;
  constructor(readonly seed: string) {}

  next(): number {
    return lotOf(`${this.seed} ${this.#throws++}`);
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.between(0, items.length - 1)];
  }

  /** The first items are the likeliest. */
  favour<Item>(items: ArrayLike<Item>): Item {
    return items[Math.floor(this.next() ** 2 * items.length)];
  }

  some<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }
}

type Maker = (dice: Dice, texts: Texts) => { lines: string[]; charsets: string[] };

const BY_USE =
  `de fr ru es zh ja pt pl it ko zh-Hant cs tr nl sv hu el he ar th uk da fi no bg hr ro sk sl lt lv et ca vi
  sr is`.split(/\s+/);
const CODE = ['label = "%";', '/* % */', "Caption := '%';", '<td>%</td>', '1042,%,12.50', 'title=%'];
const LATIN_1 = ['windows-1252'];
const WESTERN = ['windows-1252', 'cp437', 'cp850', 'macintosh'];

const english = (dice: Dice, texts: Texts): string => dice.pick(texts.get('en') ?? []).slice(0, 60);

/** A word of the language that is not ASCII. Where there are no spaces, it is two to five characters. */
function wordIn(language: string, dice: Dice, texts: Texts): string {
  const pattern = /^(?:zh|ja)/.test(language)
    ? /(?<![\u3041-\u9fff])[\u3041-\u9fff]{2,5}(?![\u3041-\u9fff])/g
    : /[\p{L}\p{M}]{2,14}/gu;
  for (;;) {
    const words = dice
      .pick(texts.get(language) ?? [])
      .match(pattern)
      ?.filter((word) => /[^\0-\x7f]/.test(word));
    if (words?.length) return dice.pick(words);
  }
}

/** The letters outside ASCII that a language uses, in Unicode's order. */
function alphabetOf(language: string, texts: Texts): string[] {
  const text = (texts.get(language) ?? []).slice(0, 600).join('').toLowerCase();
  return [...new Set(text.match(/(?![a-z])\p{Ll}/gu))].filter((letter) => text.split(letter).length > 3).sort();
}

const HALF_WIDTH = new Map(
  Array.from({ length: 0x3f }, (_, at) => String.fromCharCode(0xff61 + at)).map((it) => [it.normalize('NFKC'), it]),
);

const MAKERS: Record<string, [count: number, make: Maker]> = {
  word: [
    900,
    (dice, texts) => {
      const language = dice.favour(BY_USE);
      const lines = dice.some(1, 2, () => dice.pick(CODE).replace('%', wordIn(language, dice, texts)));
      return {
        lines: [english(dice, texts), ...lines],
        charsets: charsetsOf(language).filter((it) => !/^ibm/.test(it)),
      };
    },
  ],

  // English with a name or two in it is the commonest legacy file of all.
  name: [
    200,
    (dice, texts) => {
      const word = wordIn(dice.favour(['de', 'es', 'fr', 'sv', 'pt', 'da', 'fi']), dice, texts);
      const name = word[0].toUpperCase() + word.slice(1);
      return {
        lines: [english(dice, texts), `Written by ${name}, 1998.`, english(dice, texts)],
        charsets: ['iso-8859-1', ...WESTERN],
      };
    },
  ],

  font: [
    80,
    (dice, texts) => {
      const language = dice.favour(['zh', 'ko', 'zh-Hant', 'ja']);
      const setting = dice.pick(["font-family: '%';", "Font.Name = '%'", '<font face="%">']);
      return { lines: [setting.replace('%', wordIn(language, dice, texts))], charsets: charsetsOf(language) };
    },
  ],

  'doubled ideograph': [
    30,
    (dice, texts) => {
      const language = dice.pick(['zh', 'zh-Hant']);
      const doubled = (texts.get(language) ?? []).join(' ').match(/([\u4e00-\u9fff])\1/g) ?? [];
      return { lines: [dice.pick([...new Set(doubled)])], charsets: charsetsOf(language) };
    },
  ],

  letters: [
    200,
    (dice, texts) => {
      const language = dice.favour(BY_USE.filter((it) => !/^(?:zh|ja|ko|he|ar|th|vi)/.test(it)));
      const small = alphabetOf(language, texts);
      const both = [...small, ...small.map((letter) => letter.toUpperCase()).filter((it) => it.length === 1)];
      const lines = dice.pick([
        [`lower = "${small.join('')}"`, `upper = "${both.slice(small.length).join('')}"`],
        both.map((letter, key) => `key ${key} = ${letter}`),
        draw(both, 26, (letter) => dice.seed + letter).map((letter, key) => `${key}\t${letter}`),
        draw(both, 26, (letter) => dice.seed + letter).map((letter, key) => `db ${key},'${letter}'`),
        both.map((letter) => `'${letter.normalize('NFD')[0].replace(/[^\0-\x7f]/, '?')}', '${letter}',`),
      ]);
      return { lines, charsets: charsetsOf(language).filter((it) => !/^ibm/.test(it)) };
    },
  ],

  separator: [
    80,
    (dice, texts) => {
      const separator = dice.favour('§¦þ¬Ç¤¶ÿý·×æ');
      const language = dice.favour(['en', 'de', 'fr', 'es']);
      const field = (): string =>
        language === 'en' || dice.next() < 0.7
          ? (/\w+/.exec(english(dice, texts))?.[0] ?? '')
          : wordIn(language, dice, texts);
      const rows = dice.some(3, 12, (row) => [row, field(), field(), dice.between(1, 999)]);
      return { lines: [['id', 'name', 'city', 'total'], ...rows].map((row) => row.join(separator)), charsets: LATIN_1 };
    },
  ],

  sign: [
    220,
    (dice, texts) => {
      const forms = [
        '© 1997',
        '(°C)',
        '21°C',
        '£12',
        '45°',
        '10 µs',
        '3 m²',
        '12 €',
        '€ 5',
        '±5',
        'Acme®',
        'it´s',
        '§ 3',
        'n° 4',
        '1½',
        '4 µm',
        'I²C',
        '• Notes',
        'Acme™',
        '2 × 3',
        '70°F',
        'doesn´t',
        '5 km²',
      ];
      const lines = dice.some(1, 2, () => `${english(dice, texts)} ${dice.favour(forms)} ${english(dice, texts)}`);
      return { lines, charsets: [...LATIN_1, ...LATIN_1, 'iso-8859-15', ...WESTERN] };
    },
  ],

  katakana: [
    60,
    (dice, texts) => {
      const words =
        (texts.get('ja') ?? [])
          .slice(0, 2000)
          .join(' ')
          .match(/[ァ-ヴー]{3,9}/g) ?? [];
      const narrow = (): string =>
        [...dice.pick(words).normalize('NFD')].map((it) => HALF_WIDTH.get(it) ?? '').join('');
      return { lines: dice.some(1, 4, (row) => `${1000 + row},${narrow()},250`), charsets: ['shift_jis'] };
    },
  ],

  'wide digits': [
    30,
    (dice) => {
      const digits = dice.pick([
        '０１２３４５６７８９',
        dice.some(2, 8, () => dice.pick('０１２３４５６７８９')).join(''),
      ]);
      return {
        lines: [dice.pick(CODE).replace('%', digits)],
        charsets: ['gbk', 'shift_jis', 'euc-jp', 'big5', 'euc-kr'],
      };
    },
  ],

  box: [
    240,
    (dice, texts) => {
      const [a, line, b, side, c, d] = dice.favour(['┌─┐│└┘', '╔═╗║╚╝', '╒═╕│╘╛', '╓─╖║╙╜', '█▀███▄']);
      const width = dice.between(20, 70);
      const initials = dice.some(2, 2, () => dice.pick('ABDGJKMRST')).join('');
      const fill = dice.favour('─═░█▄▀▒■▓');
      const lines = dice.pick([
        [a + line.repeat(width) + b, `${side} ${english(dice, texts)} ${side}`, c + line.repeat(width) + d],
        [`{${fill.repeat(width)}}`],
        [fill.repeat(width), english(dice, texts), fill.repeat(width)],
        [...new Set(dice.some(2, 5, () => `Write('${dice.pick([a, line, b, side, c, d, fill])}');`))],
        dice.some(
          2,
          5,
          () => `${dice.pick(['', ' '])}${initials}${side === '█' ? fill : side} ${english(dice, texts)}`,
        ),
        [`${fill.repeat(2)}${dice.pick('░▒▓█').repeat(2)} ${english(dice, texts)}`],
        [`Write('${fill.repeat(dice.between(1, 12))}');`],
        dice.some(2, 4, () => `${dice.pick([' ', '  '])}${side === '█' ? '■' : side} ${english(dice, texts)}`),
      ]);
      return { lines: [english(dice, texts), ...lines], charsets: ['cp437'] };
    },
  ],

  ornament: [
    120,
    (dice, texts) => {
      const ornament = (): string => dice.favour('¯·¦¬»«°­÷×¤¸´¡');
      const stroke = (): string =>
        (dice.next() < 0.2 ? ornament() : dice.favour('_ /\\|-.:')).repeat(dice.favour([1, 1, 2, 3, 5]));
      const lines = dice.pick([
        [ornament().repeat(dice.between(8, 70))],
        [(ornament() + dice.pick([ornament(), '-', ' '])).repeat(dice.between(8, 30))],
        dice.some(2, 4, () => `${dice.favour('·»')} ${english(dice, texts)}`),
        dice.some(3, 6, () => dice.some(8, 16, stroke).join('')),
        dice.some(1, 3, () => dice.some(8, 16, stroke).join('')),
      ]);
      return { lines: [english(dice, texts), ...lines], charsets: LATIN_1 };
    },
  ],
};

export function madeCases(texts: Texts): Case[] {
  return Object.entries(MAKERS).flatMap(([kind, [count, make]]) =>
    Array.from({ length: count }, (_, index): Case[] => {
      const dice = new Dice(`${kind} ${index}`);
      const { lines, charsets } = make(dice, texts);
      const encoding = chooseCharset(charsets, dice.next());
      const end = dice.next() < (/^cp/.test(encoding) ? 0.75 : 0.4) ? '\r\n' : '\n';
      const text = lines.join(end) + end;
      const bytes = write(text, encoding);
      const isWhole =
        encoding === 'windows-1258' ||
        !iconvLite.encodingExists(encoding) ||
        iconvLite.decode(bytes, encoding) === text;
      return isWhole && bytes.some((byte) => byte >= 0x80) ? [{ name: `${kind} ${index}`, bytes, encoding }] : [];
    }).flat(),
  );
}
