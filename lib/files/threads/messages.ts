// What passes between a thread and its pool. An error loses its class and its fields on the way, so it is packed.
import { ConversionError } from '../../codec/conversion-error';
import { Stopped, type StopFlag } from '../../os/stop';
import { UsageError } from '../../base/usage-error';
import type { Calls } from './calls';

export interface Request {
  name: keyof Calls;
  args: unknown[];
  stop: StopFlag;
}

interface PackedError {
  /** Its place in `CLASSES`. */
  kind: number;
  message: string;
  fields: object;
}

export type Reply = { result: unknown } | { error: PackedError };

const CLASSES = [ConversionError, UsageError, Stopped, TypeError, RangeError, Error];

export function packed(error: Error): PackedError {
  return { kind: CLASSES.findIndex((type) => error instanceof type), message: error.message, fields: { ...error } };
}

export function unpacked({ kind, message, fields }: PackedError): Error {
  return Object.assign(Reflect.construct(Error, [message], CLASSES.at(kind) ?? Error) as Error, fields);
}
