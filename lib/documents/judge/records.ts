// Decides whether an input is made of records, and whether its output is to be.
import { spellBytes } from '../../codec/failure';
import { lengthWordsIn, numbersIn } from '../../records/numbers-in';
import { BLOCK_SIZE } from '../input/source';
import { charsetOf, writerOf, type Encoding, type Records, type Settings } from '../options/settings';
import type { Refusal } from '../reports/report';
import { textOf, type Facts } from './facts';

export interface RecordWork {
  /** How the input is cut into records, if it is. */
  input?: Records | undefined;
  /** How the output is made into records, if it is. Otherwise it has lines. */
  output?: Records | undefined;
}

/** How much of the start of an input `recordWorkOf` needs. */
export function headNeededFor(settings: Settings): number {
  const { records } = settings;
  if (!records || !writerOf(settings).charset.isEbcdic) return 1;
  return Math.min(BLOCK_SIZE, records.length ? records.length + 2 : 4096);
}

/** Whether an input that is to become records is made of them already, rather than of lines. */
function hasRecords(head: Uint8Array, encoding: Encoding, settings: Settings, { length }: Records): boolean {
  if (!length) return lengthWordsIn(head, head.length < 4096) !== undefined;
  if (!charsetOf(encoding, settings).isEbcdic) return false;
  return !textOf(head.subarray(0, length + 2), encoding, settings).includes('\n');
}

/** For an input that is taken at its word. Records become lines, unless the target is EBCDIC. */
export function recordWorkOf(head: Uint8Array, encoding: Encoding, settings: Settings): RecordWork {
  const { records } = settings;
  if (!records || !writerOf(settings).charset.isEbcdic) return { input: records };
  return { input: hasRecords(head, encoding, settings, records) ? records : undefined, output: records };
}

/** Among many files, without those that -f does not speak for, and what an earlier run has done. */
export function recordWorkAmongFiles(facts: Facts, encoding: Encoding): RecordWork {
  const { survey, settings, from } = facts;
  const { head, tail = head, evidence } = survey;
  const work = recordWorkOf(head, encoding, settings);
  if (!work.input || facts.purpose !== 'replace' || settings.isForced) return work;
  const [charset, { length }] = [facts.charset(encoding), work.input];
  if (work.output) {
    const isMade = charset.index === facts.charset(facts.target).index && evidence.size % (length ?? 1) === 0;
    return isMade ? {} : work;
  }
  const isNamed = !from || charset.index === facts.charset(from).index;
  const hasLines = length
    ? !charset.isEbcdic && textOf(tail, encoding, settings).endsWith('\n')
    : !lengthWordsIn(head, facts.isWhole);
  return isNamed && !hasLines ? work : {};
}

/** Converting numbers or length words as text would ruin them. */
export function refuseNumbers(
  head: Uint8Array,
  encoding: Encoding,
  settings: Settings,
  { input }: RecordWork,
  isWhole: boolean,
): Refusal | undefined {
  if (settings.isForced) return undefined;
  const charset = charsetOf(encoding, settings);
  const { records } = settings;
  const mayHaveWords = charset.isEbcdic || (input && !input.length);
  const framing = mayHaveWords ? lengthWordsIn(head, isWhole) : undefined;
  if (framing && (!records || records.length || (framing === 'bdw' && records.framing === 'rdw'))) {
    const advice = `Convert it with --framing ${framing}, or add --force to go on as you asked.`;
    const message = `its ${framing === 'bdw' ? 'blocks and records' : 'records'} start with length words`;
    return { status: 'failed', encoding: charset.name, message, advice };
  }
  const number = input && numbersIn(head, input, charset);
  if (!number) return undefined;
  const place = `record ${number.record} has ${spellBytes(number.bytes)} at offset ${number.offset}`;
  return {
    status: 'failed',
    encoding: charset.name,
    message: `its records hold ${number.type} numbers, which would be ruined as text: ${place}`,
    advice: 'Read it with ucodec records and its copybook, or add --force to convert it all the same.',
  };
}
