import { ConversionError } from '../../codec/conversion-error';
import { tidied, type Refusal } from './report';

const CODES = { binary: 'ERR_UCODEC_BINARY', unsure: 'ERR_UCODEC_UNSURE', failed: 'ERR_UCODEC_REFUSED' };

/** For a caller that needs text: binary data is a failure there, not a file to pass by. */
export function asFailure(refusal: Refusal): Refusal {
  if (refusal.status !== 'binary') return refusal;
  const { message = 'it looks like binary data' } = refusal;
  return { status: 'failed', message, advice: refusal.advice ?? 'If it is text, name its encoding with -f.' };
}

/** The error for a caller that has no report, with the one that the command would give. */
export function errorOf(refusal: Refusal, subject: string): Error & { report: Refusal } {
  const report = tidied(asFailure(refusal));
  const message = `${subject}: ${report.message}`;
  const error = refusal.fault
    ? new ConversionError(message, refusal.fault)
    : Object.assign(new Error(message), { code: CODES[refusal.status] });
  return Object.assign(error, { report });
}
