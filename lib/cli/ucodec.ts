// The ucodec command.
import { nearestName } from '../charsets/nearest-name';
import { commandArguments } from './call/arguments';
import { UsageError } from './call/getopt';
import { packageVersion } from './call/version';
import { convert } from './commands/convert';
import { flagsFor, parseFlags, type Flag, type Flags } from './commands/flags';
import { CHECK_HELP, CONVERT_HELP, DETECT_HELP, LIST_HELP, OVERVIEW, RENAME_HELP, REPAIR_HELP } from './commands/help';
import { check, detect } from './commands/inspect';
import { list } from './commands/list';
import { rename } from './commands/rename';
import { repair } from './commands/repair';
import { print, warn } from './report/print';
import { shown } from '../files/paths';

interface Command {
  run(flags: Flags): number | Promise<number>;
  flags: Flag[];
  help: string;
}

const COMMANDS = new Map<string, Command>([
  ['convert', { run: convert, flags: flagsFor('convert'), help: CONVERT_HELP }],
  ['detect', { run: detect, flags: flagsFor('detect'), help: DETECT_HELP }],
  ['check', { run: check, flags: flagsFor('check'), help: CHECK_HELP }],
  ['rename', { run: rename, flags: flagsFor('rename'), help: RENAME_HELP }],
  ['repair', { run: repair, flags: flagsFor('repair'), help: REPAIR_HELP }],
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
  const advice = nearest ? `did you mean '${nearest}'?` : 'start with convert, detect, check, rename, repair or list';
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
