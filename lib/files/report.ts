import { tmpdir } from 'node:os';
import type { Detection } from '../detect/detection';
import { SystemFault } from './system-fault';
import type { Origin } from './judge/origin';
import { readerOf, type Plan } from './plan';
import { Refusal, type RefusalDetails } from './refusal';

export type Status =
  'converted' | 'unchanged' | 'detected' | 'valid' | 'binary' | 'skipped' | 'invalid' | 'unsure' | 'failed';

/** What became of one input. `--json` prints it as it is. */
export interface Outcome extends Partial<Detection>, Partial<Omit<RefusalDetails, 'status' | 'encoding'>> {
  path: string;
  status: Status;
  /** Some lines were UTF-8, and the others `encoding`. */
  mixed?: boolean;
  /** Why it was skipped, or what went wrong. */
  message?: string;
  notes?: string[];
  backup?: string;
}

export function isTrouble({ status }: Outcome): boolean {
  return status === 'invalid' || status === 'unsure' || status === 'failed';
}

const ADVICE: Record<string, string | undefined> = {
  ENOSPC: 'Free some space, and run the command again.',
  EDQUOT: 'Free some space, and run the command again.',
  ECHANGED: 'Stop that program, and run the command again.',
};

function describeFault({ action, code, message }: SystemFault): Pick<Outcome, 'message' | 'advice'> {
  if (action === 'open' || action === 'read') return { message: `cannot read it: ${message}` };
  if (action === 'spool') {
    return {
      message: `cannot keep a copy in ${tmpdir()}: ${message}`,
      advice: 'Set TMPDIR to another folder, or name a file.',
    };
  }
  const isDenied = code === 'EACCES' || code === 'EROFS' || code === 'EPERM';
  const advice = isDenied ? 'The output and its folder have to be writable; or write somewhere else.' : ADVICE[code];
  return { message: `cannot write its output: ${message}`, advice };
}

export function failureOf(path: string, error: unknown): Outcome {
  if (error instanceof Refusal) return { path, ...error.details, message: error.message };
  if (error instanceof SystemFault) return { path, status: 'failed', ...describeFault(error) };
  return { path, status: 'failed', message: (error as Error).message };
}

export function describeOrigin({ encoding, confidence, isMixed }: Origin, plan: Plan): Partial<Outcome> {
  return { encoding: readerOf(encoding, plan).charset.name, confidence, mixed: isMixed || undefined };
}
