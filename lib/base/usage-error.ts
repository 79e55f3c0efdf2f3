/** Spells an option, given in camel case, as the caller knows it. */
export type Spell = (option: string) => string;

const SHORT_FLAGS: Record<string, string | undefined> = { from: '-f', to: '-t', output: '-o' };

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** A wrong call. */
export class UsageError extends TypeError {
  readonly code: string = 'ERR_INVALID_ARG_VALUE';
  /** The message for someone who has flags, not options. */
  readonly inFlags: string;

  constructor(words: string | ((spell: Spell) => string)) {
    const say = typeof words === 'string' ? (): string => words : words;
    super(say((option) => `"${option}"`));
    this.inFlags = say((option) => SHORT_FLAGS[option] ?? flagOf(option));
  }
}
