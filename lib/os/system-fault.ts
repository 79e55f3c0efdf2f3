import { constants } from 'node:os';
import { getSystemErrorMap } from 'node:util';

export type Action = 'open' | 'read' | 'create' | 'write' | 'rename' | 'spool';

// Where libuv's wording is not the C library's, or it has none.
const REASONS: Record<string, string | undefined> = {
  EDQUOT: 'Disk quota exceeded',
  EIO: 'Input/output error',
  EISDIR: 'Is a directory',
  ELOOP: 'Too many levels of symbolic links',
  ENAMETOOLONG: 'File name too long',
};

/** A system call that failed. The message is the reason, as `strerror` words it. */
export class SystemFault extends Error {
  constructor(
    readonly action: Action,
    readonly code: string,
    reason: string,
  ) {
    super(reason);
  }
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** `errno` is negative, as Node has it. Its `code` and `message` serve for a number that is not known. */
export function faultOf(action: Action, errno: number, code?: string, message = 'Unknown error'): SystemFault {
  const known = getSystemErrorMap().get(errno);
  const name = errno === -constants.errno.EDQUOT ? 'EDQUOT' : (code ?? known?.[0] ?? '');
  const reason = REASONS[name] ?? known?.[1] ?? message;
  return new SystemFault(action, name, reason[0].toUpperCase() + reason.slice(1));
}

/** Runs system calls, and turns their failure into a `SystemFault` that says what they were for. */
export function attempt<Result>(action: Action, calls: () => Result): Result {
  try {
    return calls();
  } catch (error) {
    const { errno, code, message } = error as NodeJS.ErrnoException;
    throw errno === undefined ? error : faultOf(action, errno, code, message);
  }
}

/** As `attempt`, but returns the fault. */
export function orFault<Result>(action: Action, calls: () => Result): Result | SystemFault {
  try {
    return attempt(action, calls);
  } catch (error) {
    if (error instanceof SystemFault) return error;
    throw error;
  }
}

/** Runs system calls whose failure only means that there is no answer, or nothing to do. */
export function ifPossible<Result>(calls: () => Result): Result | undefined {
  try {
    return calls();
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return undefined;
  }
}
