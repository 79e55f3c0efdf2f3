// The ucodec command.
import { nearestName } from '../charsets/nearest-name';
import { commandArguments } from './call/arguments';
import { UsageError } from './call/getopt';
import { packageVersion } from './call/version';
import { convert } from './commands/convert';
import { ALL_FLAGS, parseFlags, type Flag, type Flags } from './commands/flags';
import { CHECK_HELP, CONVERT_HELP, DETECT_HELP, LIST_HELP, OVERVIEW } from './commands/help';
import { check, detect } from './commands/inspect';
import { list } from './commands/list';
import { print, warn } from './report/print';
import { shown } from '../files/paths';

interface Command {
  run(flags: Flags): number | Promise<number>;
  flags: Flag[];
  help: string;
}

const WALKING: Flag[] = ['include', 'exclude', 'gitignore', 'json', 'help'];

const COMMANDS = new Map<string, Command>([
  ['convert', { run: convert, flags: ALL_FLAGS, help: CONVERT_HELP }],
  ['detect', { run: detect, flags: ['candidates', 'language', ...WALKING], help: DETECT_HELP }],
  ['check', { run: check, flags: ['from', 'dialect', 'swap-lf-nl', 'quiet', ...WALKING], help: CHECK_HELP }],
  ['list', { run: list, flags: ['dialect', 'json', 'help'], help: LIST_HELP }],
]);

function show(text: string): number {
  print(text);
  return 0;
}

function dispatch(args: string[]): number | Promise<number> {
  const [word, ...rest] = args;
  const command = COMMANDS.get(word);
  if (command) {
    const flags = parseFlags(rest, command.flags);
    return flags.has('help') ? show(command.help) : command.run(flags);
  }
  if (['help', '--help', '-h'].includes(word)) return show(COMMANDS.get(rest[0])?.help ?? OVERVIEW);
  if (['--version', '-V', '-v'].includes(word)) return show(`ucodec ${packageVersion()}\n`);
  const nearest = nearestName(word, [[...COMMANDS.keys()]]);
  const advice = nearest ? `did you mean '${nearest}'?` : 'start with convert, detect, check or list';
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
