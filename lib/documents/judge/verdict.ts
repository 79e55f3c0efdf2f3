// Turns a survey into a verdict: leave the input as it is, rewrite it in a certain way, or refuse it.
import type { Change as Edit } from '../../declarations/format';
import { needsBom } from '../../detect/declared-charset';
import { lengthWordsIn } from '../../records/numbers-in';
import { charsetOf, hidesAscii, named, writerOf, type Purpose, type Settings } from '../options/settings';
import { isRefusal, type DocumentReport, type Refusal } from '../reports/report';
import { isBinaryFormat, type Survey } from '../survey/survey';
import { needsRedeclaring, readAsDeclared } from './declared';
import { binaryInside, notPlainText } from './doubts';
import { Facts, startsWithBom } from './facts';
import { originOf, type Origin } from './origin';
import { recordWorkAmongFiles, recordWorkOf, refuseNumbers, type RecordWork } from './records';

/** All that the rewrite needs to know. */
export interface Rewriting {
  origin: Origin;
  settings: Settings;
  records: RecordWork;
  /** What the formats that declare a charset are told of the change. They are not asked about line ends alone. */
  edit: Edit | undefined;
  /** The text is only checked, since writing it again could swap a character's code for its duplicate. */
  keepsCodes?: boolean;
  /** Unknown for an input that was not surveyed. */
  hasSerializedPhp?: boolean | undefined;
  /** Its declaration has not been looked at yet. */
  isStream?: boolean;
}

export type Verdict = Refusal | { status: 'unchanged'; origin: Origin } | ({ status: 'converted' } & Rewriting);

function changesCharset({ encoding, isMixed, wide }: Origin, settings: Settings): boolean {
  const [from, to] = [charsetOf(encoding, settings), writerOf(settings).charset];
  return Boolean(isMixed || wide) || from.name.toLowerCase() !== to.name.toLowerCase();
}

function editOf(origin: Origin, settings: Settings, changesBom: boolean): Edit | undefined {
  if (settings.keepsDeclaration) return undefined;
  if (changesCharset(origin, settings)) return 'charset';
  return settings.repairs ? 'text' : changesBom ? 'bom' : undefined;
}

function staysLegacy(origin: Origin, settings: Settings): boolean {
  const [from, to] = [charsetOf(origin.encoding, settings), writerOf(settings).charset];
  return from.index === to.index && !to.isUnicode && !origin.isMixed && !origin.wide;
}

/** Plain UTF-16 or UTF-32 is either byte order behind a BOM. */
function isOrderOfTarget(facts: Facts, { encoding }: Origin): boolean {
  const [from, to] = [facts.charset(encoding), facts.charset(facts.target)];
  return to.writesBom && from.engine === to.engine && !from.writesBom && facts.settings.bom !== 'strip';
}

function keepsCharacters(facts: Facts, origin: Origin): boolean {
  const { asTarget, settings } = facts;
  if (!asTarget || origin.isMixed || origin.wide) return false;
  if (staysLegacy(origin, settings) || isOrderOfTarget(facts, origin)) return true;
  return asTarget.survivesRoundTrip && facts.readsAsTarget(origin.encoding);
}

function changesBom(facts: Facts, { encoding }: Origin): boolean {
  const { survey, settings } = facts;
  const { isUnicode, writesBom } = facts.charset(facts.target);
  if (!isUnicode || survey.head.length === 0 || (settings.bom === 'keep' && !writesBom)) return false;
  return startsWithBom(survey.head, encoding, settings) === (settings.bom === 'strip');
}

/** A repaired file in a form of Unicode stays in that. A legacy charset could seldom hold what the text really is. */
function toRepair({ survey, settings, purpose }: Facts, origin: Origin): Verdict {
  const { isUnicode, name } = charsetOf(origin.encoding, settings);
  const keepsForm = isUnicode && !origin.wide && purpose === 'replace';
  const own = keepsForm ? { ...settings, to: name, dialect: origin.encoding.dialect } : settings;
  const { hasSerializedPhp } = survey.body ?? {};
  return {
    status: 'converted',
    origin,
    settings: own,
    records: {},
    edit: editOf(origin, own, false),
    hasSerializedPhp,
  };
}

function toConvert(facts: Facts, given: Origin): Verdict {
  const { survey, settings, asTarget } = facts;
  const records = recordWorkAmongFiles(facts, given.encoding);
  const isInTarget = keepsCharacters(facts, given);
  const bom = changesBom(facts, given);
  const redeclares = isInTarget && needsRedeclaring(facts);
  const keepsText = isInTarget && !bom && !redeclares && !(settings.stripsInnerBoms && asTarget?.hasInnerBom);
  if (keepsText && asTarget?.hasLineEnds && !records.input && !records.output) {
    return { status: 'unchanged', origin: given };
  }
  const refusal = refuseNumbers(survey.head, given.encoding, settings, records, facts.isWhole);
  if (refusal) return refusal;

  const origin = isInTarget ? given : readAsDeclared(given, facts.declaration, settings);
  const edit = redeclares ? 'charset' : keepsText && !records.input ? undefined : editOf(origin, settings, bom);
  const addsBom = edit === 'charset' && settings.bom === 'keep' && facts.charset(facts.target).isUtf8;
  return {
    status: 'converted',
    origin,
    settings: addsBom && needsBom(survey.fileName, survey.head) ? { ...settings, bom: 'add' } : settings,
    records,
    edit,
    keepsCodes: isInTarget && staysLegacy(origin, settings),
    hasSerializedPhp: survey.body?.hasSerializedPhp,
  };
}

function asPlainText(facts: Facts): Verdict {
  const origin = originOf(facts);
  if (isRefusal(origin)) return origin;
  return facts.settings.repairs ? toRepair(facts, origin) : toConvert(facts, origin);
}

/** Whether -f names a charset whose text could pass for a binary header, and the input reads as text in it. */
export function hasHiddenText(facts: Facts): boolean {
  const { from } = facts;
  return from !== undefined && hidesAscii(facts.charset(from)) && facts.isTextIn(from);
}

/** Text has to be shown to be text. What is only read cannot be broken, so there a binary start alone counts. */
function asWhatItIs(facts: Facts): Verdict {
  const { survey, settings, purpose } = facts;
  const { format, body } = survey;
  if (facts.isFlagFinal) return asPlainText(facts);
  const hasLengthWords = settings.records && !settings.records.length && lengthWordsIn(survey.head, facts.isWhole);
  const isExplained = hasLengthWords || (format && hasHiddenText(facts));
  if (format && (format.knownBy === 'signature' || (isBinaryFormat(format) && !isExplained && !survey.twoWidths))) {
    return notPlainText(facts, format);
  }
  const verdict = asPlainText(facts);
  if (verdict.status === 'unchanged' || purpose === 'read' || (isExplained && settings.records)) return verdict;
  const origin = isRefusal(verdict) ? undefined : verdict.origin;
  if (format?.knownBy === 'lengths' || (format?.knownBy === 'extension' && purpose === 'replace')) {
    return notPlainText(facts, format, verdict.status === 'binary' ? undefined : (origin?.encoding.name ?? 'NAME'));
  }
  const isNarrow = !origin || (!origin.wide && facts.charset(origin.encoding).unitSize === 1);
  const hasBinary = body?.binaryAt !== undefined && verdict.status !== 'binary' && isNarrow && !survey.twoWidths;
  return hasBinary ? binaryInside(facts, body.binaryAt as number) : verdict;
}

export function judge(survey: Survey, settings: Settings, purpose: Purpose): Verdict {
  const facts = new Facts(survey, settings, purpose);
  const verdict = asWhatItIs(facts);
  if (verdict.status !== 'binary' || survey.format?.knownBy === 'signature') return verdict;
  // Numbers or length words may be what makes records look binary.
  const [{ from, isWhole }, { records }] = [facts, settings];
  const input = records?.length && survey.evidence.size % records.length === 0 ? records : undefined;
  return (from && refuseNumbers(survey.head, from, settings, { input }, isWhole)) ?? verdict;
}

/** For an input that streams under -f, of which only the start is known. */
export function judgeStream(
  head: Uint8Array,
  size: number | undefined,
  settings: Settings & { from: string },
): Verdict {
  const origin = { encoding: named(settings.from, settings) };
  const records = recordWorkOf(head, origin.encoding, settings);
  return (
    refuseNumbers(head, origin.encoding, settings, records, head.length === size) ?? {
      status: 'converted',
      origin,
      settings,
      records,
      isStream: true,
      edit: editOf(origin, settings, settings.bom !== 'keep'),
      keepsCodes: Boolean(settings.eol) && settings.invalid === 'throw' && staysLegacy(origin, settings),
    }
  );
}

export function describeOrigin(
  { encoding, label, confidence, isMixed, wide }: Origin,
  settings: Settings,
): { encoding: string } & Pick<DocumentReport, 'confidence' | 'mixed' | 'mixedWith'> {
  const mixedWith = [...(wide ? [wide] : []), ...(isMixed ? ['utf-8'] : [])];
  const name = label ?? charsetOf(encoding, settings).name;
  return { encoding: name, confidence, ...(mixedWith.length > 0 && { mixed: true, mixedWith }) };
}
