import { Channel } from '../../codec/channel';
import type { Source } from '../read/input';
import { sameBytes } from '../read/same-bytes';
import { staysLegacy } from './runs';
import { Conversion } from './conversion';
import type { Origin } from '../judge/origin';
import { readerOf, writerOf, type Plan } from '../plan';
import { faultIn } from '../judge/readings';

/** Whether a source is already what the plan would make of it, but perhaps for what it declares. */
export function needsNoConversion(source: Source, origin: Origin, plan: Plan): boolean {
  const reading = readerOf(origin.encoding, plan, 'throw');
  const [from, to] = [reading.charset, writerOf(plan).charset];
  // Writing it again could swap a character's code for its duplicate.
  if (staysLegacy(origin, plan) && !plan.eol && !plan.recordLength) return !faultIn(source, reading);
  // Plain UTF-16 or UTF-32 is either byte order behind a BOM.
  const keepsOrder = to.writesBom && from.engine === to.engine && !from.writesBom && plan.bom !== 'strip';
  const same: Plan = keepsOrder
    ? { ...plan, to: origin.encoding.name, dialect: origin.encoding.dialect, bom: 'add' }
    : plan;
  return sameBytes(
    new Conversion(source, origin, { ...same, keepsDeclaration: !plan.redeclares }).chunks(),
    source.chunks(),
  );
}

/** Whether a file is made of records, or of lines, as the plan would make it. */
function hasFinalForm(source: Source, origin: Origin, plan: Plan): boolean {
  const reading = readerOf(origin.encoding, plan, 'replace');
  const makesRecords = writerOf(plan).charset.isEbcdic;
  if (reading.charset.isEbcdic !== makesRecords || plan.isForced) return false;
  const channel = new Channel(reading, undefined);
  let [last, size] = ['', 0];
  for (const chunk of source.chunks()) {
    last = channel.decode(chunk, false) || last;
    size += chunk.length;
    if (makesRecords && last.includes('\n')) return false;
  }
  return makesRecords ? size % (plan.recordLength ?? 1) === 0 : last.endsWith('\n');
}

/** The plan for a file that is rewritten: without what an earlier run has done, or what would be more than was asked. */
export function planFor(source: Source, origin: Origin, given: Plan): Plan {
  const plan =
    given.recordLength && hasFinalForm(source, origin, given) ? { ...given, recordLength: undefined } : given;
  // A file of which only the line ends change still is what it declares.
  const keepsCharset = plan.eol && needsNoConversion(source, origin, { ...plan, eol: undefined });
  return keepsCharset ? { ...plan, keepsDeclaration: true } : plan;
}
