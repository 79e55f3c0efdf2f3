// The jobs that give a file an output of its own: in its place, or in another tree.
import { backUp } from '../write/backup';
import { holds, writeFile } from '../write/write-file';
import { withInput, type Input } from '../read/input';
import { statsOf } from '../write/output';
import { realPath } from '../paths';
import { attempt } from '../system-fault';
import { Conversion } from '../convert/conversion';
import { chooseOrigin } from '../judge/origin';
import type { Plan } from '../plan';
import { drain } from '../judge/readings';
import { Refusal } from '../refusal';
import { needsNoConversion } from '../convert/unchanged';
import { describeOrigin, type Outcome } from '../report';

/** Stores a conversion, and returns what there is to say about that. */
type Store = (conversion: Conversion) => Pick<Outcome, 'notes' | 'backup'>;

function rewrite(input: Input, plan: Plan, store: Store): Outcome {
  const { path } = input;
  const origin = chooseOrigin(input, plan, true);
  if (!origin) return { path, status: 'binary' };
  const facts = describeOrigin(origin, plan);
  if (needsNoConversion(input, origin, plan)) {
    return { path, status: 'unchanged', ...facts, notes: origin.note ? [origin.note] : undefined };
  }
  const conversion = new Conversion(input, origin, plan);
  if (plan.isDryRun) drain(conversion.chunks());
  const { notes = [], backup } = plan.isDryRun ? {} : store(conversion);
  return { path, status: 'converted', ...facts, notes: [...conversion.notes, ...notes], backup };
}

function replace(input: Input, conversion: Conversion, { backupSuffix }: Plan): ReturnType<Store> {
  // A link that was named stays a link.
  const path = attempt('open', () => realPath(input.path));
  let backup: string | undefined;
  const keptOwner = writeFile(path, conversion.chunks(), input, {
    beforeCommit: () => (backup = backupSuffix && backUp(input, path, backupSuffix)),
  });
  const notes = [
    !keptOwner && 'Its owner or group could not be kept.',
    input.stats.nlink > 1n && 'It is no longer one file with its hard links.',
    backup && backup !== path + backupSuffix && `An older backup was kept; the new one is ${backup}`,
  ];
  return { notes: notes.filter((note) => typeof note === 'string'), backup };
}

export function convertInPlace(path: string, plan: Plan): Outcome {
  return withInput(path, (input) => rewrite(input, plan, (conversion) => replace(input, conversion, plan)));
}

/** With `yieldsToNewer`, a destination that is newer than the input stays: an earlier run may have converted it. */
function copy(input: Input, destination: string, plan: Plan, yieldsToNewer: boolean): void {
  if (plan.isDryRun || holds(destination, input.chunks())) return;
  const present = yieldsToNewer ? statsOf(destination) : undefined;
  if (present?.isFile() && present.mtimeNs > input.stats.mtimeNs) return;
  writeFile(destination, input.chunks(), input, { keepsTimes: true });
}

export function copyInto(path: string, destination: string, plan: Plan): Outcome {
  withInput(path, (input) => copy(input, destination, plan, true));
  return { path, status: 'skipped', message: 'excluded' };
}

export function convertInto(path: string, destination: string, plan: Plan): Outcome {
  return withInput(path, (input) => {
    try {
      const outcome = rewrite(input, plan, (conversion) => {
        if (!holds(destination, conversion.chunks())) writeFile(destination, conversion.chunks(), input);
        return {};
      });
      if (outcome.status !== 'converted') copy(input, destination, plan, false);
      return outcome;
    } catch (error) {
      if (error instanceof Refusal) copy(input, destination, plan, true);
      throw error;
    }
  });
}
