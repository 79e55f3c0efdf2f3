// Files that have one declaration between them, as Hunspell's .aff and .dic have, are converted together or not at all.
import { Buffer } from 'node:buffer';
import { basename } from 'node:path';
import { companionOf } from '../../declarations/companion';
import { declaredCharset } from '../../detect/declared-charset';
import { statsOf } from '../write/output';
import type { Plan } from '../plan';
import { withInput, type ListedFile } from '../read/input';
import { isTrouble } from '../report';
import { ifPossible } from '../../os/system-fault';
import type { DraftReport, FileJob, Job, PairJob } from './job';

function companionFile({ path, real }: ListedFile): ListedFile | undefined {
  const [named, other] = [companionOf(path)?.path, companionOf(real)?.path];
  const stats = other === undefined ? undefined : statsOf(other);
  if (!other || !stats?.isFile()) return undefined;
  const [ino, dev, size] = [stats.ino, stats.dev, stats.size].map(Number);
  return { path: named ?? other, real: other, isNamed: true, isRegular: true, ino, dev, size };
}

function pairOf(job: FileJob, other: FileJob, isAlone: boolean): PairJob {
  const isDependent = companionOf(job.file.real)?.declares;
  const absent = isAlone ? (isDependent ? 0 : 1) : undefined;
  return { kind: 'pair', members: isDependent ? [other, job] : [job, other], absent };
}

/** A file with a companion waits for that, or for the end. */
export function* inPairs(jobs: Iterable<Job>): Generator<Job, void> {
  const waiting = new Map<string, [job: FileJob, companion: ListedFile]>();
  for (const job of jobs) {
    const companion = job.kind === 'replace' || job.kind === 'convert' ? companionFile(job.file) : undefined;
    const earlier = companion && waiting.get(companion.real);
    if (!companion || !('file' in job)) yield job;
    else if (!earlier) waiting.set(job.file.real, [job, companion]);
    else {
      waiting.delete(companion.real);
      yield pairOf(job, earlier[0], false);
    }
  }
  for (const [job, file] of waiting.values()) yield pairOf(job, { kind: 'replace', file }, true);
}

function headOf(file: ListedFile): Buffer {
  const first = ([chunk]: Iterable<Buffer>): Buffer => Buffer.from(chunk ?? []);
  return ifPossible(() => withInput(file, (input) => first(input.chunks()))) ?? Buffer.alloc(0);
}

/** What the dependent file is read as: Hunspell takes an affix file without a SET line for Latin-1. */
function sharedCharset(declaring: ListedFile): { name: string; isDeclared: boolean } | undefined {
  const head = headOf(declaring);
  const name = declaredCharset(head, declaring.real);
  if (name) return { name, isDeclared: true };
  return /^(?:[PS]FX|TRY|REP)\s/m.test(head.toString('latin1')) ? { name: 'iso-8859-1', isDeclared: false } : undefined;
}

export function runPair(
  { members, absent }: PairJob,
  plan: Plan,
  run: (job: FileJob, plan: Plan) => DraftReport,
): DraftReport[] {
  const chosen = members.filter((_, at) => at !== absent);
  const [declaring, dependent] = members;
  const charset = plan.keepsDeclaration ? undefined : sharedCharset(declaring.file);
  if (!charset) return chosen.map((job) => run(job, plan));

  const isDamaged =
    charset.name === 'utf-8' &&
    run({ kind: 'check', file: dependent.file }, { ...plan, from: 'utf-8' }).status === 'invalid';
  const shared: Plan = plan.from || isDamaged ? plan : { ...plan, from: charset.name };
  const trialOf = (job: FileJob, terms: Plan): DraftReport => run(job, { ...terms, isDryRun: true, eol: undefined });
  const ofDependent = trialOf(dependent, shared);
  // An affix file in ASCII has to change too, if its word list does, or did before a run was cut short.
  const redeclares = ofDependent.status === 'converted' || ofDependent.encoding === 'utf-8';
  const terms = [{ ...shared, redeclares }, shared];
  const trials = [trialOf(declaring, terms[0]), ofDependent];
  const obstacleOf = (at: number): Plan['obstacle'] => {
    const [own, other] = [trials[at], trials[1 - at]];
    const name = basename(other.path);
    if (own.status !== 'converted') return undefined;
    if (!charset.isDeclared) {
      return {
        message: `${name} has no SET line, so Hunspell would go on reading it as ISO8859-1`,
        advice: 'Add that line.',
      };
    }
    if (isTrouble(other))
      return {
        message: `it shares its charset with ${name}, which is refused: ${other.message}`,
        advice: other.advice ?? '',
      };
    if (absent === undefined || other.status !== 'converted') return undefined;
    return { message: `it shares its charset with ${name}, which was not chosen`, advice: 'Convert both at once.' };
  };
  // The declaration changes last, so that a second run can finish what a killed one began.
  const reports: DraftReport[] = [];
  for (const at of [1, 0].filter((at) => at !== absent)) {
    if (reports.some(isTrouble)) trials[1] = reports[0];
    reports.unshift(run(members[at], { ...terms[at], obstacle: obstacleOf(at) }));
  }
  return reports;
}
