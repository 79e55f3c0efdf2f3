// Decides what an input is to be read as, or refuses to. The first rule that has an answer gives it.
import { detectFrom } from '../../detect/evidence';
import { likelihoodOfUtf8 } from '../../detect/mixture';
import { lengthWordsIn } from '../../records/numbers-in';
import type { ByteOrder } from '../input/widths';
import { canBeMixed, detected, hidesAscii, keepsAscii, UTF_8, type Encoding } from '../options/settings';
import { isRefusal, type Refusal } from '../reports/report';
import { inTwoCharsets, partlyUtf8, partlyWide, tornLine, unsure } from './doubts';
import { Facts, guessesOf, SURE } from './facts';

export interface Origin {
  encoding: Encoding;
  /** What a report calls it, if `encoding` is a table that few would know by its name. */
  label?: string | undefined;
  /** Only for a guess. */
  confidence?: number;
  /** Some lines are UTF-8 instead. */
  isMixed?: boolean;
  /** Some stretches are UTF-16 instead. */
  wide?: ByteOrder;
  note?: string | undefined;
}

type Answer = Origin | Refusal;

/** `undefined` leaves the input to the next rule. */
type Rule<Given> = (facts: Facts, given: Given) => Answer | undefined;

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

const FIRST_RULES: Rule<undefined>[] = [
  inVariableRecords,
  partlyUtf16,
  byFinalFlag,
  binaryData,
  inShiftedTarget,
  mixedAsAsked,
];
const RULES_WITH_FLAG: Rule<Rivals>[] = [
  asUtf8Mac,
  byBom,
  utf8OrChance,
  plainlyUnicode,
  plainAscii,
  mixedDespiteFlag,
  alreadyConverted,
  notAsWideAsFlag,
];
const RULES_WITHOUT_FLAG: Rule<Best>[] = [mixed, readsAsTarget, tooUnsure, perhapsConverted];

/** Length words would pass for binary data. Where lines are to become such records, an earlier run has made these. */
function inVariableRecords(facts: Facts): Answer | undefined {
  const { survey, settings, from, target } = facts;
  if (!settings.records || settings.records.length || facts.isFlagFinal) return undefined;
  if (!lengthWordsIn(survey.head, facts.isWhole)) return undefined;
  const isMade = facts.charset(target).isEbcdic && !(from && facts.charset(from).isEbcdic);
  return isMade ? { encoding: target } : from && { encoding: from };
}

/** UTF-16 with eight-bit text appended would read as ideographs, and the reverse as binary data. */
function partlyUtf16(facts: Facts): Answer | undefined {
  const { settings, survey, from } = facts;
  if (!survey.twoWidths || (facts.isFlagFinal && !settings.isMixed)) return undefined;
  if (!settings.isMixed) return partlyWide(facts, survey.twoWidths);
  const narrow = new Facts({ ...survey.twoWidths.narrow, fileName: survey.fileName }, settings, 'print');
  const { isAscii, isUtf8 } = narrow.survey.evidence;
  const answer = isUtf8 && !from ? { encoding: detected(isAscii ? 'ascii' : 'utf-8') } : originOf(narrow);
  return isRefusal(answer) ? answer : { ...answer, wide: survey.twoWidths.order };
}

/** For one stream, or with --force, -f is taken at its word. */
function byFinalFlag(facts: Facts): Answer | undefined {
  const { settings, from } = facts;
  if (!from || !facts.isFlagFinal) return undefined;
  if (!settings.isMixed || settings.isForced) return { encoding: from, isMixed: settings.isMixed };
  const mixture = facts.mixture();
  if (mixture?.kind === 'utf-8' && mixture.tornLine) return tornLine(facts, mixture.tornLine);
  // UTF-8 that ends inside a character has no legacy line, and the conversion will say where it ends.
  const isCutShort = !mixture && !facts.survey.evidence.isUtf8 && facts.detection.encoding === 'utf-8';
  return isCutShort ? { encoding: UTF_8 } : { encoding: from, isMixed: true };
}

/** Binary data is left alone, unless -f names a charset that only looks so. */
function binaryData(facts: Facts): Answer | undefined {
  const { from, guesses } = facts;
  if (guesses.length > 0) return undefined;
  return from && hidesAscii(facts.charset(from)) && facts.isTextIn(from) ? { encoding: from } : { status: 'binary' };
}

/** UTF-7, HZ and ISO 2022 pass for ASCII, but ASCII hardly has their escapes just as an encoder writes them. */
function inShiftedTarget(facts: Facts): Answer | undefined {
  const { target, detection, purpose, asTarget } = facts;
  const isShifted = /^(?:utf-7|hz|iso-2022)/.test(facts.charset(target).engine);
  if (purpose !== 'replace' || detection.encoding !== 'ascii' || !isShifted) return undefined;
  return asTarget?.isShorter && asTarget.survivesRoundTrip ? { encoding: target } : undefined;
}

/** With --mixed, the lines that are not UTF-8 are in -f, or are a guess that is as sure as any other has to be. */
function mixedAsAsked(facts: Facts): Answer | undefined {
  const { settings, from, hints } = facts;
  if (!settings.isMixed || hidesAscii(facts.charset(detected(facts.guesses[0].encoding)))) return undefined;
  const mixture = facts.mixture();
  if (mixture?.kind !== 'utf-8') return undefined;
  if (mixture.tornLine) return tornLine(facts, mixture.tornLine);
  if (from) return { encoding: from, isMixed: true };

  const guesses = guessesOf(detectFrom(mixture.others, hints));
  const best = guesses.at(0);
  if (best && best.confidence >= settings.leastConfidence && canBeMixed(facts.charset(detected(best.encoding)))) {
    return { encoding: detected(best.encoding), confidence: best.confidence, isMixed: true };
  }
  const advice = 'Settle it with --mixed -f NAME, where NAME is the encoding of the lines that are not UTF-8.';
  return unsure({ head: mixture.others.head, evidence: mixture.others }, settings, guesses, advice, ['--mixed']);
}

/** UTF-8-MAC is UTF-8 to the detector, and composing what is already composed does no harm. */
function asUtf8Mac(facts: Facts, { from }: Rivals): Answer | undefined {
  return facts.charset(from).engine === 'utf-8-mac' && facts.survey.isValidInSource ? { encoding: from } : undefined;
}

/** A BOM beats -f. */
function byBom({ detection }: Facts, { best }: Rivals): Answer | undefined {
  return detection.source === 'bom' ? { encoding: best.encoding } : undefined;
}

/** So does valid UTF-8, unless it may be a few characters of -f that are that by chance. */
function utf8OrChance(facts: Facts, { from }: Rivals): Answer | undefined {
  const { survey, settings, hints } = facts;
  const rival = facts.charset(from);
  if (!survey.evidence.isUtf8 || survey.evidence.isAscii || !keepsAscii(rival) || rival.isUtf8) return undefined;
  const likelihood = likelihoodOfUtf8(survey.evidence, hints, rival);
  if (likelihood >= SURE) return { encoding: UTF_8 };
  if (likelihood <= 1 - SURE) return { encoding: from };
  const guesses = [
    { encoding: from.name, confidence: 1 - likelihood },
    { encoding: UTF_8.name, confidence: likelihood },
  ];
  const advice = `It is valid UTF-8, perhaps by chance. If it is ${from.name}, use -f ${from.name} --force.`;
  return unsure(survey, settings, guesses, advice, ['--force']);
}

/** So does other evident Unicode. But between two forms of one width, such as the byte orders, -f knows better. */
function plainlyUnicode(facts: Facts, { from, best }: Rivals): Answer | undefined {
  const [{ isUnicode, unitSize }, named] = [facts.charset(best.encoding), facts.charset(from)];
  const isRival = unitSize > 1 && unitSize === named.unitSize && !named.guessesOrder;
  const isPlain = isUnicode && best.confidence >= SURE && (!isRival || !facts.isTextIn(from));
  return isPlain ? { encoding: best.encoding } : undefined;
}

/** ASCII is neither EBCDIC nor UTF-16, but may be any other charset that -f names. */
function plainAscii(facts: Facts, { from, best }: Rivals): Answer | undefined {
  if (best.encoding.name !== 'ascii') return undefined;
  return { encoding: hidesAscii(facts.charset(from)) ? best.encoding : from };
}

/** Any one encoding would garble a part of the lines. Who takes any guess has accepted that for two legacy ones. */
export function refuseMixture(facts: Facts): Refusal | undefined {
  const mixture = facts.mixture();
  if (mixture?.kind === 'utf-8') return partlyUtf8(facts, mixture);
  return mixture && facts.settings.leastConfidence > 0 ? inTwoCharsets(facts, mixture) : undefined;
}

function mixedDespiteFlag(facts: Facts, { from }: Rivals): Answer | undefined {
  return canBeMixed(facts.charset(from)) ? refuseMixture(facts) : undefined;
}

/** Nothing marks a file as being in a legacy target, so the detector chooses between that and -f. */
function alreadyConverted(facts: Facts, { from }: Rivals): Answer | undefined {
  const { survey, settings, target } = facts;
  if (!facts.mayBeInLegacyTarget()) return undefined;
  if (facts.readsAsTarget(from)) return { encoding: target };
  const isContest = !facts.charset(from).isUnicode && survey.isValidInSource;
  const guesses = isContest ? facts.contest(from) : facts.guesses;
  if (guesses.length === 0 || !facts.readsAsTarget(detected(guesses[0].encoding))) return undefined;
  const advice = `Add --force if it is ${from.name}.`;
  if (isContest && guesses[0].confidence < settings.leastConfidence) {
    return unsure(survey, settings, guesses, advice, ['--force']);
  }
  return { encoding: target, note: isContest ? `It already reads as ${settings.to}. ${advice}` : undefined };
}

/** Nearly any bytes are valid UTF-16, so -f does not make a file that is surely something else into that. */
function notAsWideAsFlag(facts: Facts, { from, best }: Rivals): Answer | undefined {
  const isOtherwise = facts.charset(from).unitSize > 1 && best.isLegacy && best.confidence >= SURE;
  if (!isOtherwise || facts.isTextIn(from)) return undefined;
  const guesses = [facts.guesses[0], { encoding: from.name }];
  return unsure(facts.survey, facts.settings, guesses, `Add --force if it is ${from.name}.`);
}

/** The detector gives a mixture no more than half. */
function mixed(facts: Facts, { confidence }: Best): Answer | undefined {
  return confidence <= 0.5 ? refuseMixture(facts) : undefined;
}

/** If the guess and the target give the same text, there is nothing to get wrong. */
function readsAsTarget(facts: Facts, { encoding, confidence, isLegacy }: Best): Answer | undefined {
  return isLegacy && facts.readsAsTarget(encoding) ? { encoding: facts.target, confidence } : undefined;
}

/** A guess has to be sure. A BOM leaves no doubt, and the conversion will say where any damage is. */
function tooUnsure({ survey, settings, detection, guesses }: Facts, { confidence }: Best): Answer | undefined {
  const isUnsure = detection.source !== 'bom' && confidence < settings.leastConfidence;
  return isUnsure ? unsure(survey, settings, guesses) : undefined;
}

/** Converting a file twice ruins it, so against a legacy target the doubt has to be five times smaller. */
function perhapsConverted(facts: Facts, { encoding, isLegacy }: Best): Answer | undefined {
  if (!isLegacy || !facts.mayBeInLegacyTarget()) return undefined;
  const { survey, settings } = facts;
  const guesses = facts.contest(encoding);
  const isSure = 1 - guesses[0].confidence <= (1 - settings.leastConfidence) / 5;
  return isSure && !facts.readsAsTarget(detected(guesses[0].encoding)) ? undefined : unsure(survey, settings, guesses);
}

function firstAnswer<Given>(rules: Rule<Given>[], facts: Facts, given: Given): Answer | undefined {
  for (const rule of rules) {
    const answer = rule(facts, given);
    if (answer) return answer;
  }
  return undefined;
}

function byFlagOrGuess(facts: Facts): Answer {
  const { from, detection, guesses } = facts;
  const [encoding, { confidence }] = [detected(guesses[0].encoding), guesses[0]];
  const best = { encoding, confidence, isLegacy: detection.source !== 'bom' && facts.isLegacy(encoding) };
  if (from) return firstAnswer(RULES_WITH_FLAG, facts, { from, best }) ?? { encoding: from };
  return firstAnswer(RULES_WITHOUT_FLAG, facts, best) ?? { encoding, confidence };
}

export function originOf(facts: Facts): Answer {
  return firstAnswer(FIRST_RULES, facts, undefined) ?? byFlagOrGuess(facts);
}
