// The jobs that only read.
import { withInput, type ListedFile, type Source } from '../read/input';
import { withRereadable } from '../read/spool';
import { refusalOf } from '../convert/faults';
import { Locator } from '../convert/locator';
import { firstGarbledLine } from '../convert/mending';
import { excerpt } from '../judge/preview';
import { named, readerOf, type Plan } from '../plan';
import { detectIn, faultIn, hidesAscii, readsAsText } from '../judge/readings';
import type { Change, FileReport } from '../report';

export function detectFile(file: ListedFile, plan: Plan): FileReport {
  const detection = withInput(file, (input) => detectIn(input, plan));
  return { path: file.path, status: detection.encoding === null ? 'binary' : 'detected', ...detection };
}

function describeGarbled({ line, column, before, after, steps }: Change): Partial<FileReport> {
  const chain = steps.map(({ was, readAs }) => `${was} read as ${readAs}`).reverse();
  const previews = [
    { encoding: 'as it is', text: excerpt(before, column) },
    { encoding: 'repaired', text: excerpt(after, column) },
  ];
  return {
    line,
    column,
    message: `garbled text (${chain.join(', then ')})`,
    previews,
    advice: 'Mend it with ucodec repair.',
  };
}

function check(path: string, source: Source, plan: Plan): FileReport {
  const encoding = named(plan.from ?? 'utf-8', plan);
  const [strict, lenient] = [readerOf(encoding, plan, 'throw'), readerOf(encoding, plan, 'replace')];
  const isBinary = detectIn(source, {}).encoding === null;
  if (isBinary && !(hidesAscii(strict) && readsAsText(source, lenient))) return { path, status: 'binary' };
  const fault = faultIn(source, strict);
  const garbled = !fault && plan.findsMojibake ? firstGarbledLine(source, { encoding }, plan) : undefined;
  if (garbled) return { path, status: 'invalid', encoding: strict.charset.name, ...describeGarbled(garbled) };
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
