// The jobs that give a file an output of its own: in its place, or in another tree.
import type { Buffer } from 'node:buffer';
import type { BigIntStats } from 'node:fs';
import { backUp } from '../write/backup';
import { holds, writeFile } from '../write/write-file';
import { withInput, type Input, type ListedFile } from '../read/input';
import { statsOf } from '../write/output';
import { describeLosses, type Model } from '../write/access';
import { Conversion } from '../convert/conversion';
import { firstGarbledLine, Mending, planToMend, resultOf } from '../convert/mending';
import { chooseOrigin, describeOrigin } from '../judge/origin';
import type { Plan } from '../plan';
import { drain } from '../judge/readings';
import { Refusal } from '../refusal';
import { needsNoConversion, planFor } from '../convert/unchanged';
import { type FileReport } from '../report';

/** Stores a conversion, and returns what there is to say about that. */
type Store = (conversion: Conversion | Mending) => Pick<FileReport, 'notes' | 'backup'>;

function rewrite(input: Input, given: Plan, store: Store): FileReport {
  const { path } = input;
  const origin = chooseOrigin(input, given, true);
  if (!origin) return { path, status: 'binary' };
  const plan = given.repairs ? planToMend(origin, given) : planFor(input, origin, given);
  const facts = describeOrigin(origin, plan);
  if (plan.repairs ? !firstGarbledLine(input, origin, plan) : needsNoConversion(input, origin, plan)) {
    return { path, status: 'unchanged', ...facts, notes: origin.note ? [origin.note] : undefined };
  }
  if (plan.obstacle) throw new Refusal(plan.obstacle.message, { status: 'failed', advice: plan.obstacle.advice });
  const conversion = new (plan.repairs ? Mending : Conversion)(input, origin, plan);
  if (plan.isDryRun) drain(conversion.chunks());
  const { notes = [], backup } = plan.isDryRun ? {} : store(conversion);
  return { path, ...resultOf(conversion), ...facts, notes: [...conversion.notes, ...notes], backup };
}

/** A link that was named stays a link, since `real` is what it led to. */
function replace(input: Input, real: string, conversion: Conversion | Mending, plan: Plan): ReturnType<Store> {
  const { backupSuffix, keepsDate } = plan;
  let backup: string | undefined;
  const beforeCommit = (): void => {
    backup = backupSuffix && backUp(input, real, backupSuffix);
    // Windows does not rename over an open file.
    input.close();
  };
  const model = { path: real, stats: input.stats };
  const losses = writeFile(real, conversion.chunks(), model, { keepsTimes: keepsDate, beforeCommit });
  const notes = [
    ...describeLosses(losses),
    input.stats.nlink > 1n && 'It is no longer one file with its hard links.',
    backup && backup !== real + backupSuffix && `An older backup was kept; the new one is ${backup}`,
  ];
  return { notes: notes.filter((note) => typeof note === 'string'), backup };
}

export function convertInPlace(file: ListedFile, plan: Plan): FileReport {
  return withInput(file, (input) => rewrite(input, plan, (conversion) => replace(input, file.real, conversion, plan)));
}

/** Returns notes for the report. A copy belongs to whoever may make it, so a new owner is no news. */
function writeCopy(destination: string, chunks: () => Iterable<Buffer>, model: Model, keepsTimes: boolean): string[] {
  if (holds(destination, chunks())) return [];
  const { acl, attributes } = writeFile(destination, chunks(), model, { keepsTimes });
  return describeLosses({ acl, attributes });
}

/** With `yieldsToNewer`, a destination that is newer than the input stays: an earlier run may have converted it. */
function copy(input: Input, model: Model, destination: string, plan: Plan, yieldsToNewer: boolean): string[] {
  const present = yieldsToNewer ? statsOf(destination) : undefined;
  if (plan.isDryRun || (present?.isFile() && isNewer(present, input.stats))) return [];
  return writeCopy(destination, () => input.chunks(), model, true);
}

/** What an earlier run converted with its date kept is as old as its input, but was made later. */
function isNewer(present: BigIntStats, input: BigIntStats): boolean {
  const isAsOld = present.mtimeNs / 1000n === input.mtimeNs / 1000n;
  return isAsOld ? present.ctimeNs > input.ctimeNs : present.mtimeNs > input.mtimeNs;
}

export function copyInto(file: ListedFile, destination: string, plan: Plan): FileReport {
  const notes = withInput(file, (input) =>
    copy(input, { path: file.real, stats: input.stats }, destination, plan, true),
  );
  return { path: file.path, status: 'skipped', message: 'excluded', notes };
}

export function convertInto(file: ListedFile, destination: string, plan: Plan): FileReport {
  return withInput(file, (input) => {
    const model = { path: file.real, stats: input.stats };
    try {
      const report = rewrite(input, plan, (conversion) => ({
        notes: writeCopy(destination, () => conversion.chunks(), model, plan.keepsDate),
      }));
      if (report.status === 'converted' || report.status === 'repaired') return report;
      return { ...report, notes: [...(report.notes ?? []), ...copy(input, model, destination, plan, false)] };
    } catch (error) {
      if (error instanceof Refusal) copy(input, model, destination, plan, true);
      throw error;
    }
  });
}
