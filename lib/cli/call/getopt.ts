// Parses options as glibc's getopt_long does, in its words. util.parseArgs knows no prefixes and no optional values.
import { shown } from '../../os/paths';
import { UsageError } from '../../base/usage-error';
import { withWildcardsExpanded } from './wildcards';

export { UsageError };

export interface Option {
  short?: string;
  /** An optional value can only be attached with `=`. */
  value?: 'required' | 'optional';
  /** The option has no long form. */
  isShortOnly?: boolean;
  /** A prefix that it shares with another option means that other, so that adding it breaks no script. */
  yields?: boolean;
}

export class CommandLine<Name extends string> {
  readonly operands: string[] = [];
  readonly #values = new Map<Name, string[]>();
  readonly #options: [Name, Option][];

  constructor(args: string[], options: Record<Name, Option>) {
    this.#options = Object.entries(options) as [Name, Option][];
    const rest = args.toReversed();
    for (let argument = rest.pop(); argument !== undefined && argument !== '--'; argument = rest.pop()) {
      if (argument.startsWith('--')) this.#readLong(argument, rest);
      else if (argument.startsWith('-') && argument !== '-') this.#readShort(argument, rest);
      else this.operands.push(argument);
    }
    this.operands = withWildcardsExpanded(this.operands.concat(rest.reverse()));
  }

  has(name: Name): boolean {
    return this.#values.has(name);
  }

  /** The last value given. */
  get(name: Name): string | undefined {
    return this.all(name).at(-1);
  }

  all(name: Name): string[] {
    return this.#values.get(name) ?? [];
  }

  #add(name: Name, value: string | undefined): void {
    this.#values.set(name, this.all(name).concat(value ?? []));
  }

  #readLong(argument: string, rest: string[]): void {
    const equals = argument.indexOf('=');
    const prefix = argument.slice(2, equals < 0 ? undefined : equals);
    const matches = this.#options.filter(([name, { isShortOnly }]) => !isShortOnly && name.startsWith(prefix));
    if (matches.length === 0) throw new UsageError(`unrecognized option '${shown(argument)}'`);
    const seniors = matches.filter(([, { yields }]) => !yields);
    const exact = matches.find(([name]) => name === prefix) ?? (seniors.length === 1 ? seniors[0] : undefined);
    if (!exact && matches.length > 1) {
      const names = matches.map(([name]) => `'--${name}'`).join(' ');
      throw new UsageError(`option '${shown(argument)}' is ambiguous; possibilities: ${names}`);
    }
    const [name, { value }] = exact ?? matches[0];
    if (equals >= 0 && !value) throw new UsageError(`option '--${name}' doesn't allow an argument`);
    const takesNext = equals < 0 && value === 'required';
    if (takesNext && rest.length === 0) throw new UsageError(`option '--${name}' requires an argument`);
    this.#add(name, takesNext ? rest.pop() : equals < 0 ? undefined : argument.slice(equals + 1));
  }

  #readShort(argument: string, rest: string[]): void {
    const letters = [...argument.slice(1)];
    for (const [at, letter] of letters.entries()) {
      const match = this.#options.find(([, { short }]) => short === letter);
      if (!match) throw new UsageError(`invalid option -- '${shown(letter)}'`);
      if (match[1].value === 'required') {
        const value = letters.slice(at + 1).join('') || rest.pop();
        if (value === undefined) throw new UsageError(`option requires an argument -- '${letter}'`);
        return this.#add(match[0], value);
      }
      this.#add(match[0], undefined);
    }
  }
}
