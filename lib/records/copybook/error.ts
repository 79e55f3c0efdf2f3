import { withCode } from '../../base/errors';

/** What `parseCopybook` throws for a copybook that is wrong, or that has something which it does not support. */
export interface CopybookError extends SyntaxError {
  code: string;
  /** Counting from 1. */
  line: number;
}

const CODE = 'ERR_UCODEC_COPYBOOK';

export function copybookError(line: number, message: string): CopybookError {
  return Object.assign(withCode(new SyntaxError(`In line ${line} of the copybook: ${message}`), CODE), { line });
}

export function isCopybookError(error: unknown): error is CopybookError {
  return (error as Partial<CopybookError>).code === CODE;
}
