// The jobs that only read.
import { withInput, type ListedFile, type Source } from '../read/input';
import { withRereadable } from '../read/spool';
import { refusalOf } from '../convert/faults';
import { Locator } from '../convert/locator';
import { named, readerOf, type Plan } from '../plan';
import { detectIn, faultIn, hidesAscii, readsAsText } from '../judge/readings';
import type { FileReport } from '../report';

export function detectFile(file: ListedFile, plan: Plan): FileReport {
  const detection = withInput(file, (input) => detectIn(input, plan));
  return { path: file.path, status: detection.encoding === null ? 'binary' : 'detected', ...detection };
}

function check(path: string, source: Source, plan: Plan): FileReport {
  const encoding = named(plan.from ?? 'utf-8', plan);
  const [strict, lenient] = [readerOf(encoding, plan, 'throw'), readerOf(encoding, plan, 'replace')];
  const isBinary = detectIn(source, {}).encoding === null;
  if (isBinary && !(hidesAscii(strict) && readsAsText(source, lenient))) return { path, status: 'binary' };
  const fault = faultIn(source, strict);
  if (!fault) return { path, status: 'valid', encoding: strict.charset.name };
  const location = new Locator(lenient).locate(fault.offset, source.chunks());
  return {
    path,
    status: 'invalid',
    encoding: strict.charset.name,
    ...location.place,
    message: refusalOf(fault, location).message,
  };
}

export function checkFile(file: ListedFile, plan: Plan): FileReport {
  return withInput(file, (input) => withRereadable(input, (source) => check(file.path, source, plan)));
}
