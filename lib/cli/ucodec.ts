// The ucodec command.
import { nearestName } from '../base/nearest-name';
import { commandArguments } from './call/arguments';
import { UsageError } from './call/getopt';
import { packageVersion } from './call/version';
import { convert } from './commands/convert';
import { FLAGS_OF, parseFlags, type Flags } from './commands/flags';
import { HELP, OVERVIEW } from './commands/help';
import { check, detect } from './commands/inspect';
import { list } from './commands/list';
import { RECORDS_HELP, runRecords } from './commands/records';
import { rename } from './commands/rename';
import { repair } from './commands/repair';
import { undo } from './commands/undo';
import { print, warn } from './report/print';
import { shown } from '../os/paths';

interface Command {
  run(words: string[]): number | Promise<number>;
  help: string;
}

function withFlags(name: keyof typeof FLAGS_OF, work: (flags: Flags) => number | Promise<number>): [string, Command] {
  const run: Command['run'] = (words) => {
    const flags = parseFlags(words, FLAGS_OF[name]);
    return flags.has('help') ? show(HELP[name]) : work(flags);
  };
  return [name, { run, help: HELP[name] }];
}

const COMMANDS = new Map<string, Command>([
  withFlags('convert', convert),
  withFlags('detect', detect),
  withFlags('check', check),
  withFlags('rename', rename),
  withFlags('repair', repair),
  withFlags('undo', undo),
  ['records', { run: runRecords, help: RECORDS_HELP }],
  withFlags('list', list),
]);

function show(text: string): number {
  print(text);
  return 0;
}

function dispatch(args: string[]): number | Promise<number> {
  const [word, ...rest] = args;
  const command = COMMANDS.get(word);
  if (command) return command.run(rest);
  if (['help', '--help', '-h'].includes(word)) return show(COMMANDS.get(rest[0])?.help ?? OVERVIEW);
  if (['--version', '-V', '-v'].includes(word)) return show(`ucodec ${packageVersion()}\n`);
  const nearest = nearestName(word, [[...COMMANDS.keys()]]);
  const advice = nearest ? `did you mean '${nearest}'?` : `start with one of ${[...COMMANDS.keys()].join(', ')}`;
  throw new UsageError(`'${shown(word)}' is not a command; ${advice}`);
}

async function main(args: string[]): Promise<number> {
  if (args.length === 0) {
    warn(OVERVIEW);
    return 2;
  }
  try {
    return await dispatch(args);
  } catch (error) {
    warn(`ucodec: ${shown(error instanceof UsageError ? error.inFlags : (error as Error).message)}\n`);
    if (!(error instanceof UsageError)) return 1;
    warn(`Try 'ucodec ${COMMANDS.has(args[0]) ? `${args[0]} ` : ''}--help'.\n`);
    return 2;
  }
}

void main(commandArguments()).then((status) => (process.exitCode = status));
