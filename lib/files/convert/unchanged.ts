import type { Source } from '../read/input';
import { sameBytes } from '../read/same-bytes';
import { Conversion } from './conversion';
import type { Origin } from '../judge/origin';
import { readerOf, writerOf, type Plan } from '../plan';
import { faultIn } from '../judge/readings';

/** Whether a source is already what the plan would make of it, but perhaps for what it declares. */
export function needsNoConversion(source: Source, origin: Origin, plan: Plan): boolean {
  const reading = readerOf(origin.encoding, plan, 'throw');
  const [from, to] = [reading.charset, writerOf(plan).charset];
  // Writing it again could swap a character's code for its duplicate.
  if (from.index === to.index && !to.isUnicode && !origin.isMixed) return !faultIn(source, reading);
  // Plain UTF-16 or UTF-32 is either byte order behind a BOM.
  const keepsOrder = to.writesBom && from.engine === to.engine && !from.writesBom && plan.bom !== 'strip';
  const same: Plan = keepsOrder
    ? { ...plan, to: origin.encoding.name, dialect: origin.encoding.dialect, bom: 'add' }
    : plan;
  return sameBytes(new Conversion(source, origin, { ...same, keepsDeclaration: true }).chunks(), source.chunks());
}
