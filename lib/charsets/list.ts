import { toOptions } from '../base/arguments';
import { namesOf, type NameOptions } from './names';

export interface ListOptions extends NameOptions {
  /** Lists every name, rather than one for each charset. */
  aliases?: boolean | undefined;
}

/** The charsets of a dialect, by name. */
export function listEncodings(options?: ListOptions | null): string[] {
  const { dialect, aliases } = toOptions(options);
  const groups = namesOf(dialect).groups();
  return aliases ? groups.flat() : groups.map(([name]) => name);
}
