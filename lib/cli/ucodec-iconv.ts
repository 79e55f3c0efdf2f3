// The ucodec-iconv command: glibc's flags, messages and exit statuses.
import { once } from 'node:events';
import { isatty } from 'node:tty';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { openGnuChannel } from '../compat/gnu-channel';
import { commandArguments } from './call/arguments';
import { Call, UsageError, type Option } from './call/getopt';
import { packageVersion } from './call/version';
import { charsetOf, describeUnknown, parseCode } from './iconv/codes';
import { convertFiles } from './iconv/convert-files';
import { listing } from './iconv/listing';
import { complain, describeError, help, programName, usage } from './iconv/messages';
import { STDOUT } from '../files/read/descriptors';
import { print } from './report/print';
import { inputAtOutput, isStandardOutput } from '../files/write/output';
import { shown } from '../files/paths';
import { Stopper, watch, type StopFlag } from '../files/stop';
import { IS_FIRST_PROCESS, untilSignal } from './call/signals';

interface Invocation {
  program: string;
  args: string[];
  stop?: StopFlag;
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

type IconvCall = Call<keyof typeof OPTIONS>;

const USAGE_STATUS = 64;

function information(call: IconvCall, program: string): string | undefined {
  if (call.has('help')) return help(program);
  if (call.has('usage')) return usage(program);
  if (call.has('version')) return `${program} (ucodec) ${packageVersion()}\n`;
  return call.has('list') ? listing(isatty(STDOUT)) : undefined;
}

/** Runs this same program again, and leaves the main thread free to hear signals. */
async function runInThread(invocation: Invocation, signal: AbortSignal): Promise<number> {
  const data: Invocation = { ...invocation, stop: new Stopper(signal).flag };
  // Joining the thread's streams to the process's would make standard output non-blocking.
  const [status] = await once(new Worker(__filename, { workerData: data, stdout: true, stderr: true }), 'exit');
  return status as number;
}

function convert(call: IconvCall, invocation: Invocation): number | Promise<number> {
  const [fromCode, toCode] = [parseCode(call.get('from-code')), parseCode(call.get('to-code'))];
  const [from, to] = [charsetOf(fromCode), charsetOf(toCode)];
  if (!from || !to) throw new Error(`failed to start conversion processing: ${describeUnknown(fromCode, toCode)}`);

  const inputs = call.operands.length > 0 ? call.operands : ['-'];
  const output = call.get('output') ?? '-';
  const overwritten = inputAtOutput(inputs, output);
  if (overwritten !== undefined && isStandardOutput(output)) {
    throw new Error(`input file \`${shown(overwritten)}' is also the standard output; use -o to convert it in place`);
  }
  const replacesInput = overwritten !== undefined;
  if (isMainThread && (replacesInput || IS_FIRST_PROCESS)) {
    return untilSignal((signal) => runInThread(invocation, signal), { output, isAwaited: false });
  }
  if (invocation.stop) watch(invocation.stop);

  const ignores = toCode.suffixes.includes('IGNORE');
  const translit = toCode.suffixes.includes('TRANSLIT') ? 'glibc' : undefined;
  const channel = openGnuChannel(from, to, { ignore: ignores || call.has('omit'), translit });
  const reportsLoss = ignores && !call.has('omit');
  const { program } = invocation;
  return convertFiles(channel, {
    program,
    inputs,
    output,
    replacesInput,
    reportsLoss,
    isVerbose: call.has('verbose'),
    isUtf8: to.isUtf8,
  });
}

async function main(invocation: Invocation): Promise<number> {
  const { program, args } = invocation;
  try {
    const call = new Call(args, OPTIONS);
    const text = information(call, program);
    if (text === undefined) return await convert(call, invocation);
    print(text);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) {
      complain(program, describeError(error, '-'));
      return 1;
    }
    complain(program, `${error.message}\nTry \`${program} --help' or \`${program} --usage' for more information.`);
    return USAGE_STATUS;
  }
}

void main(isMainThread ? { program: programName(process.argv[1]), args: commandArguments() } : workerData).then(
  (status) => (process.exitCode = status),
);
