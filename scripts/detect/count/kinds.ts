// Sorts the characters of Unicode into the kinds of src-native/detect/model/typography.h.
import { foldOf } from './letters';

/** A box's kind tells the lines by which it joins its left and right neighbours. */
// prettier-ignore
export enum Kind {
  Letter, Ideograph, Syllable, Digit, Space, Stop, Quote, Opening, Closing, AsciiSign, Sign, Block,
  BoxSide, BoxSingle, BoxDouble, BoxSingleStart, BoxSingleEnd, BoxDoubleStart, BoxDoubleEnd,
}
export const KIND_COUNT = Kind.BoxDoubleEnd + 1;

/** The first that matches counts. Heavy lines are taken for double ones. */
const PATTERNS: [RegExp, Kind][] = [
  [/[ \t\r\n]/, Kind.Space],
  [/[.,:;!?]/, Kind.Stop],
  [/["']/, Kind.Quote],
  [/[([{<]/, Kind.Opening],
  [/[)\]}>]/, Kind.Closing],
  [/\p{Nd}/u, Kind.Digit],
  [/[\0-\x7f]/, Kind.AsciiSign],
  [/[─┬┴┼╥╨╫┄┈╌]/, Kind.BoxSingle],
  [/[═╦╩╬╤╧╪━┳┻╋┯┷┿]/, Kind.BoxDouble],
  [/[┌└├╓╙╟╭╰┠]/, Kind.BoxSingleStart],
  [/[┐┘┤╖╜╢╮╯┨]/, Kind.BoxSingleEnd],
  [/[╔╚╠╒╘╞┏┗┣┝]/, Kind.BoxDoubleStart],
  [/[╗╝╣╕╛╡┓┛┫┥]/, Kind.BoxDoubleEnd],
  [/[\u2500-\u257f]/, Kind.BoxSide],
  [/[\u2580-\u25a0]/, Kind.Block],
  [/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}\uac00-\ud7a3ーｰﾞﾟ]/u, Kind.Ideograph],
  // These are letters only to Unicode.
  [/[ªµºƒ\u02b0-\u02ff\u2100-\u214f]|\p{Variation_Selector}/u, Kind.Sign],
  [/[\p{L}\p{M}]/u, Kind.Syllable],
];

const known = new Map<string, Kind>();

export function kindOf(character: string): Kind {
  let kind = known.get(character);
  if (kind === undefined) {
    kind = foldOf.has(character) ? Kind.Letter : (PATTERNS.find(([it]) => it.test(character))?.[1] ?? Kind.Sign);
    known.set(character, kind);
  }
  return kind;
}

/** Whether no text should have the character: a control, or a code point that has no agreed meaning. */
export function isMeaningless(character: string): boolean {
  return /[^\P{Cc}\t\r\n]|[\p{Cn}\p{Co}\p{Cs}\ufffd]/u.test(character);
}
