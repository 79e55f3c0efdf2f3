// Decides what an input is to be read as, or refuses to. The first rule that has an answer gives it.
import { isUtf8 } from 'node:buffer';
import { detected, readerOf, UTF_8, writerOf, type Encoding, type Plan } from '../plan';
import type { Source } from '../read/input';
import type { FileReport } from '../report';
import { partlyWide, refuseIfPartlyUtf8, refuseIfTorn, unsure } from './doubts';
import { guessesOf, Inquiry } from './inquiry';
import { canBeMixed, findLine, legacyLinesOf, mayBeUtf8ByChance } from './mixed';
import { detectIn, hidesAscii, readAlike, survivesRoundTrip } from './readings';
import { partOf, widePartOf, type ByteOrder } from './widths';

export interface Origin {
  encoding: Encoding;
  /** Only for a guess. */
  confidence?: number;
  /** Some lines are UTF-8 instead. */
  isMixed?: boolean;
  /** Some stretches are UTF-16 instead. */
  wide?: ByteOrder;
  note?: string;
}

/** It may throw a `Refusal`. `undefined` leaves the input to the next rule. */
type Rule<Given> = (inquiry: Inquiry, given: Given) => Origin | 'binary' | undefined;

/** The detector's best guess. */
interface Best extends Origin {
  confidence: number;
  isLegacy: boolean;
}

/** What -f names, and the best guess. */
interface Rivals {
  from: Encoding;
  best: Best;
}

const SURE = 0.9;

const FIRST_RULES: Rule<undefined>[] = [partlyUtf16, byFinalFlag, binaryData, inShiftedTarget, mixedAsAsked];
const RULES_WITH_FLAG: Rule<Rivals>[] = [
  asUtf8Mac,
  byBom,
  plainlyUnicode,
  plainAscii,
  partlyUtf8DespiteFlag,
  alreadyConverted,
  notAsWideAsFlag,
];
const RULES_WITHOUT_FLAG: Rule<Best>[] = [partlyUtf8, readsAsTarget, tooUnsure, perhapsConverted];

function overrideFor({ from, isRewritten }: Inquiry): string {
  return from ? '--force' : isRewritten ? '-f NAME --force' : '-f NAME';
}

/** UTF-16 with eight-bit text appended would read as ideographs, and the reverse as binary data. */
function partlyUtf16(inquiry: Inquiry): Origin | undefined {
  const { source, plan, from } = inquiry;
  const wide = inquiry.isFlagFinal && !plan.isMixed ? undefined : widePartOf(source);
  if (!wide) return undefined;
  if (!plan.isMixed) throw partlyWide(source, plan, wide, overrideFor(inquiry));
  const narrow = new Inquiry(partOf(source, wide, 'narrow'), plan, false);
  const origin =
    narrow.isValidIn(UTF_8) && !from
      ? { encoding: detected(narrow.guesses[0]?.encoding === 'ascii' ? 'ascii' : 'utf-8') }
      : judge(narrow);
  return origin && { ...origin, wide };
}

/** For one stream, or with --force, -f is taken at its word. */
function byFinalFlag({ source, plan, from, isFlagFinal }: Inquiry): Origin | undefined {
  if (!from || !isFlagFinal) return undefined;
  if (plan.isMixed && !plan.isForced) refuseIfTorn(source);
  return { encoding: from, isMixed: plan.isMixed };
}

/** Binary data is left alone, unless -f names a charset that only looks so. */
function binaryData(inquiry: Inquiry): Origin | 'binary' | undefined {
  const { from, guesses } = inquiry;
  if (guesses.length > 0) return undefined;
  return from && hidesAscii(inquiry.strict(from)) && inquiry.isTextIn(from) ? { encoding: from } : 'binary';
}

/** UTF-7, HZ and ISO 2022 pass for ASCII, but ASCII hardly has their escapes just as an encoder writes them. */
function inShiftedTarget(inquiry: Inquiry): Origin | undefined {
  const { source, plan, target, detection, isRewritten } = inquiry;
  const writing = writerOf({ ...plan, unmappable: 'throw' });
  if (!isRewritten || detection.encoding !== 'ascii' || !/^(?:utf-7|hz|iso-2022)/.test(writing.charset.engine)) {
    return undefined;
  }
  const hasEscapes = !readAlike(source, inquiry.strict(target), inquiry.strict(UTF_8));
  return hasEscapes && survivesRoundTrip(source, inquiry.strict(target), writing) ? { encoding: target } : undefined;
}

/** With --mixed, the lines that are not UTF-8 are in -f, or are a guess that is as sure as any other has to be. */
function mixedAsAsked(inquiry: Inquiry): Origin | undefined {
  const { source, plan, from } = inquiry;
  const likeliest = detected(inquiry.guesses[0].encoding);
  if (!plan.isMixed || hidesAscii(inquiry.strict(likeliest)) || inquiry.isValidIn(UTF_8)) return undefined;
  refuseIfTorn(source);
  const legacy = readerOf(from ?? likeliest, plan, 'replace');
  if (findLine(source, (line) => isUtf8(line) && !mayBeUtf8ByChance(line, legacy)) === undefined) return undefined;
  if (from) return { encoding: from, isMixed: true };

  const lines = legacyLinesOf(source);
  const guesses = guessesOf(detectIn(lines, plan));
  const best = guesses.at(0);
  if (best && best.confidence >= plan.leastConfidence && canBeMixed(inquiry.strict(detected(best.encoding)))) {
    return { encoding: detected(best.encoding), confidence: best.confidence, isMixed: true };
  }
  const advice = 'Settle it with --mixed -f NAME, where NAME is the encoding of the lines that are not UTF-8.';
  throw unsure(lines, plan, guesses, advice, ['--mixed']);
}

/** UTF-8-MAC is UTF-8 to the detector, and composing what is already composed does no harm. */
function asUtf8Mac(inquiry: Inquiry, { from }: Rivals): Origin | undefined {
  return inquiry.strict(from).charset.engine === 'utf-8-mac' && inquiry.isValidIn(from)
    ? { encoding: from }
    : undefined;
}

/** A BOM beats -f. */
function byBom({ detection }: Inquiry, { best }: Rivals): Origin | undefined {
  return detection.source === 'bom' ? { encoding: best.encoding } : undefined;
}

/** So does evident Unicode. But between two forms of one width, such as the byte orders, -f knows better. */
function plainlyUnicode(inquiry: Inquiry, { from, best }: Rivals): Origin | undefined {
  const [{ isUnicode, unitSize }, named] = [inquiry.strict(best.encoding).charset, inquiry.strict(from).charset];
  const isRival = unitSize > 1 && unitSize === named.unitSize && !named.guessesOrder;
  const isPlain = isUnicode && best.confidence >= SURE && (!isRival || !inquiry.isTextIn(from));
  return isPlain ? { encoding: best.encoding } : undefined;
}

/** ASCII is neither EBCDIC nor UTF-16, but may be any other charset that -f names. */
function plainAscii(inquiry: Inquiry, { from, best }: Rivals): Origin | undefined {
  if (best.encoding.name !== 'ascii') return undefined;
  return { encoding: hidesAscii(inquiry.strict(from)) ? best.encoding : from };
}

/** Lines that are surely UTF-8 would be garbled by -f. */
function partlyUtf8DespiteFlag(inquiry: Inquiry, { from }: Rivals): undefined {
  if (canBeMixed(inquiry.strict(from))) refuseIfPartlyUtf8(inquiry.source, inquiry.plan, overrideFor(inquiry));
}

/** Nothing marks a file as being in a legacy target, so the detector chooses between that and -f. */
function alreadyConverted(inquiry: Inquiry, { from }: Rivals): Origin | undefined {
  const { source, plan, target } = inquiry;
  if (!inquiry.mayBeInLegacyTarget()) return undefined;
  if (inquiry.readsAsTarget(from)) return { encoding: target };
  const isContest = !inquiry.strict(from).charset.isUnicode && inquiry.isValidIn(from);
  const guesses = isContest ? inquiry.contest(from) : inquiry.guesses;
  if (!inquiry.readsAsTarget(detected(guesses[0].encoding))) return undefined;
  const advice = `Add --force if it is ${from.name}.`;
  if (isContest && guesses[0].confidence < plan.leastConfidence)
    throw unsure(source, plan, guesses, advice, ['--force']);
  return { encoding: target, note: isContest ? `It already reads as ${plan.to}. ${advice}` : undefined };
}

/** Nearly any bytes are valid UTF-16, so -f does not make a file that is surely something else into that. */
function notAsWideAsFlag(inquiry: Inquiry, { from, best }: Rivals): undefined {
  if (inquiry.strict(from).charset.unitSize === 1 || !best.isLegacy || best.confidence < SURE || inquiry.isTextIn(from))
    return;
  const guesses = [inquiry.guesses[0], { encoding: from.name }];
  throw unsure(inquiry.source, inquiry.plan, guesses, `Add --force if it is ${from.name}.`);
}

/** Lines that are surely UTF-8 would be garbled by a legacy guess, and the others by a guess of UTF-8. */
function partlyUtf8(inquiry: Inquiry, { encoding, confidence, isLegacy }: Best): undefined {
  const isAtRisk = isLegacy ? canBeMixed(inquiry.strict(encoding)) : encoding.name === 'utf-8' && confidence < 0.99;
  if (isAtRisk) refuseIfPartlyUtf8(inquiry.source, inquiry.plan, overrideFor(inquiry));
}

/** If the guess and the target give the same text, there is nothing to get wrong. */
function readsAsTarget(inquiry: Inquiry, { encoding, confidence, isLegacy }: Best): Origin | undefined {
  return isLegacy && inquiry.readsAsTarget(encoding) ? { encoding: inquiry.target, confidence } : undefined;
}

/** A guess has to be sure. A BOM leaves no doubt, and the conversion will say where any damage is. */
function tooUnsure({ source, plan, detection, guesses }: Inquiry, { confidence }: Best): undefined {
  if (detection.source !== 'bom' && confidence < plan.leastConfidence) throw unsure(source, plan, guesses);
}

/** Converting a file twice ruins it, so against a legacy target the doubt has to be five times smaller. */
function perhapsConverted(inquiry: Inquiry, { encoding, isLegacy }: Best): undefined {
  if (!isLegacy || !inquiry.mayBeInLegacyTarget()) return;
  const { source, plan } = inquiry;
  const guesses = inquiry.contest(encoding);
  const isSure = 1 - guesses[0].confidence <= (1 - plan.leastConfidence) / 5;
  if (!isSure || inquiry.readsAsTarget(detected(guesses[0].encoding))) throw unsure(source, plan, guesses);
}

function firstAnswer<Given>(rules: Rule<Given>[], inquiry: Inquiry, given: Given): ReturnType<Rule<Given>> {
  for (const rule of rules) {
    const answer = rule(inquiry, given);
    if (answer) return answer;
  }
  return undefined;
}

function byFlagOrGuess(inquiry: Inquiry): Origin | 'binary' {
  const { from, detection, guesses } = inquiry;
  const [encoding, { confidence }] = [detected(guesses[0].encoding), guesses[0]];
  const isLegacy =
    detection.source !== 'bom' && !inquiry.strict(encoding).charset.isUnicode && encoding.name !== 'ascii';
  const best = { encoding, confidence, isLegacy };
  if (from) return firstAnswer(RULES_WITH_FLAG, inquiry, { from, best }) ?? { encoding: from };
  return firstAnswer(RULES_WITHOUT_FLAG, inquiry, best) ?? { encoding, confidence };
}

function judge(inquiry: Inquiry): Origin | undefined {
  const answer = firstAnswer(FIRST_RULES, inquiry, undefined) ?? byFlagOrGuess(inquiry);
  return answer === 'binary' ? undefined : answer;
}

/** Returns undefined for binary data, and throws a `Refusal` rather than take a risk. */
export function chooseOrigin(source: Source, plan: Plan, isRewritten: boolean): Origin | undefined {
  return judge(new Inquiry(source, plan, isRewritten));
}

/** Whether the input has to be read more than once. */
export function needsRereading(plan: Plan): boolean {
  return plan.from === undefined || plan.isMixed;
}

export function describeOrigin(
  { encoding, confidence, isMixed, wide }: Origin,
  plan: Plan,
): { encoding: string } & Pick<FileReport, 'confidence' | 'mixed' | 'mixedWith'> {
  const mixedWith = [...(wide ? [wide] : []), ...(isMixed ? [UTF_8.name] : [])];
  const { name } = readerOf(encoding, plan).charset;
  return { encoding: name, confidence, ...(mixedWith.length > 0 && { mixed: true, mixedWith }) };
}
