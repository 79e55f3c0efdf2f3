// The ucodec-iconv command: glibc's flags, messages and exit statuses.
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { isatty } from 'node:tty';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { commandArguments } from './call/arguments';
import { CommandLine, UsageError, type Option } from './call/getopt';
import { packageVersion } from './call/version';
import { charsetOf, describeUnknown, parseCode } from './iconv/codes';
import { convertFiles } from './iconv/convert-files';
import { listing } from './iconv/listing';
import { complain, describeError, help, programName, usage } from './iconv/messages';
import { STDOUT } from '../os/descriptors';
import { print } from './report/print';
import { closeLedger, keepLedger, openLedger, type Ledger } from '../os/ledger';
import { systemPath } from '../os/paths';
import { ifPossible } from '../os/system-fault';
import { Stopper, watch, type StopFlag } from '../os/stop';
import { IS_FIRST_PROCESS, untilSignal } from './call/signals';

interface Invocation {
  program: string;
  args: string[];
  /** Where it runs in a thread. */
  thread?: { stop: StopFlag; ledger: Ledger };
}

const OPTIONS = {
  'from-code': { short: 'f', value: 'required' },
  'to-code': { short: 't', value: 'required' },
  list: { short: 'l' },
  omit: { short: 'c', isShortOnly: true },
  output: { short: 'o', value: 'required' },
  silent: { short: 's' },
  verbose: {},
  help: { short: '?' },
  usage: {},
  version: { short: 'V' },
} satisfies Record<string, Option>;

type IconvLine = CommandLine<keyof typeof OPTIONS>;

const USAGE_STATUS = 64;

function information(call: IconvLine, program: string): string | undefined {
  if (call.has('help')) return help(program);
  if (call.has('usage')) return usage(program);
  if (call.has('version')) return `${program} (ucodec) ${packageVersion()}\n`;
  return call.has('list') ? listing(isatty(STDOUT)) : undefined;
}

/** Runs this same program again, and leaves the main thread free to hear signals. */
async function runInThread(invocation: Invocation, signal: AbortSignal): Promise<number> {
  const ledger = openLedger();
  const data: Invocation = { ...invocation, thread: { stop: new Stopper(signal).flag, ledger } };
  // Joining the thread's streams to the process's would make standard output non-blocking.
  const [status] = await once(new Worker(__filename, { workerData: data, stdout: true, stderr: true }), 'exit');
  closeLedger(ledger);
  return status as number;
}

/** An output that is also an input is written to a temporary file, which a signal must not leave behind. */
function isAmong(output: string, inputs: string[]): boolean {
  const inodeOf = (path: string): bigint | undefined =>
    ifPossible(() => statSync(systemPath(path === '-' ? '/dev/stdin' : path), { bigint: true }))?.ino;
  const written = output === '-' ? undefined : inodeOf(output);
  return written !== undefined && inputs.some((path) => inodeOf(path) === written);
}

function convert(call: IconvLine, invocation: Invocation): number | Promise<number> {
  const [fromCode, toCode] = [parseCode(call.get('from-code')), parseCode(call.get('to-code'))];
  const [from, to] = [charsetOf(fromCode), charsetOf(toCode)];
  if (!from || !to) throw new Error(`failed to start conversion processing: ${describeUnknown(fromCode, toCode)}`);

  const inputs = call.operands.length > 0 ? call.operands : ['-'];
  const output = call.get('output') ?? '-';
  const { program, thread } = invocation;
  if (!thread && (IS_FIRST_PROCESS || isAmong(output, inputs))) {
    return untilSignal((signal) => runInThread(invocation, signal), false);
  }
  if (thread) {
    watch(thread.stop);
    keepLedger(thread.ledger);
  }

  const ignores = toCode.suffixes.includes('IGNORE');
  const options = {
    from: fromCode.name,
    to: toCode.name,
    output,
    ignore: ignores || call.has('omit'),
    translit: toCode.suffixes.includes('TRANSLIT'),
  };
  const reportsLoss = ignores && !call.has('omit');
  return convertFiles({ program, inputs, options, reportsLoss, isVerbose: call.has('verbose') });
}

async function main(invocation: Invocation): Promise<number> {
  const { program, args } = invocation;
  try {
    const call = new CommandLine(args, OPTIONS);
    const text = information(call, program);
    if (text === undefined) return await convert(call, invocation);
    print(text);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) {
      complain(program, describeError(error));
      return 1;
    }
    complain(program, `${error.message}\nTry \`${program} --help' or \`${program} --usage' for more information.`);
    return USAGE_STATUS;
  }
}

void main(isMainThread ? { program: programName(process.argv[1]), args: commandArguments() } : workerData).then(
  (status) => (process.exitCode = status),
);
