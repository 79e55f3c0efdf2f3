// Checks an object of options against a table of what each takes.
import { nearestName } from './nearest-name';
import { toOptions } from './arguments';
import { printable } from './errors';
import { UsageError } from './usage-error';

export interface OptionKind {
  /** Completes "it takes". */
  words: string;
  test(value: unknown): boolean;
}

export const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

export function oneOf(...choices: string[]): OptionKind {
  const words = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
  return { words, test: (value) => choices.includes(value as string) };
}

export function wholeNumber(what: string, most: number): OptionKind {
  const test = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= most;
  return { words: `a number of ${what} from 1 to ${most}`, test };
}

export const SWITCH: OptionKind = { words: 'true or false', test: (value) => typeof value === 'boolean' };
export const NAME: OptionKind = { words: 'a name', test: isText };
export const LIST: OptionKind = {
  words: 'a string or an array of strings',
  test: (value) => [value].flat().every(isText),
};

/** An unknown option is an error, since a misspelled `dryRun` or `backup` would cost someone their files. */
export function checkOptions<Options extends object>(
  given: Options | null | undefined,
  known: readonly string[],
  kinds: Record<string, OptionKind>,
): Partial<Options> {
  const options = toOptions(given);
  for (const [option, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!known.includes(option)) {
      const nearest =
        known.find((name) => name.toLowerCase() === option.toLowerCase()) ?? nearestName(option, [[...known]]);
      throw new UsageError(`There is no option "${printable(option)}"${nearest ? `; did you mean "${nearest}"?` : ''}`);
    }
    const { words, test } = kinds[option];
    if (test(value)) continue;
    const instead = typeof value === 'object' ? '' : `, not '${printable(String(value))}'`;
    throw new UsageError((spell) => `${spell(option)} takes ${words}${instead}`);
  }
  return options;
}

export function listOf(value: string | readonly string[] | undefined): string[] {
  return [value ?? []].flat();
}

export function refuseTogether<Options extends object>(options: Options, ...rivals: (keyof Options & string)[]): void {
  const [one, other] = rivals.filter((option) => options[option]);
  if (other) throw new UsageError((spell) => `${spell(one)} and ${spell(other)} cannot be used together`);
}
