// Groups the unsure files by their best guess, and words the command that would take it.
import { hexEscaped } from '../../base/spelling';
import { bytesOfPath, IS_WINDOWS, isWithin, shown, withSlashes } from '../../os/paths';
import type { FileReport } from '../../files';
import { flagOf } from '../../base/usage-error';
import type { Options } from '../call/options';
import { files } from './lines';

// A shell takes only so long a command.
const MOST_PATHS = IS_WINDOWS ? 40 : 500;

/** A word as the shell has to be given it, in a form that is safe to print. */
function quoted(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  if (IS_WINDOWS) return `"${shown(word)}"`;
  if (shown(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  return `$'${bytesOfPath(word)
    .toString('latin1')
    .replace(/[^ -~]|['\\]/g, hexEscaped)}'`;
}

/** The pattern that matches just this path. */
function patternFor(path: string): string {
  const bare = withSlashes(path).replace(/^\.?\//, '');
  return `./${bare.replace(/[*?[{\\]/g, '\\$&')}`;
}

function flagsOf(options: Options): string[] {
  return Object.entries(options).flatMap(([option, value]) =>
    [value]
      .flat()
      .flatMap((one) =>
        one === undefined
          ? []
          : typeof one === 'boolean'
            ? flagOf(one ? option : `no-${option}`)
            : `${flagOf(option)}=${one}`,
      ),
  );
}

export class Settling {
  readonly #command: string;
  readonly #options: Options;
  readonly #operands: string[];
  /** By the flags that settle them. */
  readonly #groups = new Map<string, string[]>();

  constructor(command: string, options: Options, operands: string[]) {
    this.#command = command;
    this.#options = options;
    this.#operands = operands;
  }

  add({ path, settle, status, newPath }: FileReport): void {
    if (status === 'renamed' && newPath && !this.#options.dryRun) this.#follow(path.replace(/[\\/]+$/, ''), newPath);
    if (!settle) return;
    const paths = this.#groups.get(settle.join(' ')) ?? [];
    this.#groups.set(settle.join(' '), paths);
    paths.push(path);
  }

  /** What is in a folder comes just before it, so it is at the end of its group. */
  #follow(folder: string, newPath: string): void {
    for (const paths of this.#groups.values()) {
      for (let at = paths.length - 1; at >= 0 && isWithin(paths[at], folder); at--) {
        paths[at] = newPath + paths[at].slice(folder.length);
      }
    }
  }

  /** Of a lone file, its own refusal has said all. */
  toString(): string {
    const groups = [...this.#groups].sort(([, one], [, other]) => other.length - one.length);
    if (groups.reduce((sum, [, paths]) => sum + paths.length, 0) < 2) return '';
    const sections = groups.map(([flags, paths]) => {
      const guess = /-f (\S+)/.exec(flags)?.[1] ?? 'mixed';
      const commands = [];
      for (let at = 0; at < paths.length; at += MOST_PATHS) {
        commands.push(`    ${this.#commandFor(flags.split(' '), paths.slice(at, at + MOST_PATHS))}\n`);
      }
      return `  ${guess}, ${files(paths.length)}:\n${commands.join('')}`;
    });
    return `Unsure, by best guess. Where the previews read right, run:\n${sections.join('')}`;
  }

  #commandFor(flags: string[], paths: string[]): string {
    // A file's place in the copy depends on the folder that was named.
    const keepsOperands = this.#options.outDir !== undefined;
    const include = keepsOperands ? paths.map(patternFor) : undefined;
    const from = flags.includes('-f') ? undefined : this.#options.from;
    const operands = keepsOperands ? this.#operands : paths;
    const end = operands.some((path) => path.startsWith('-')) ? ['--'] : [];
    const words = [
      'ucodec',
      this.#command,
      ...flagsOf({ ...this.#options, from, include }),
      ...flags,
      ...end,
      ...operands,
    ];
    return words.map(quoted).join(' ');
  }
}
