export interface Guess {
  /** A name that `decode` opens. */
  encoding: string;
  /** How likely it is that this encoding gives the right text, from 0 to 1. */
  confidence: number;
  /** Given only where the language decided the encoding. */
  language?: string;
}

export interface Detection extends Omit<Guess, 'encoding'> {
  /** A name that `decode` opens, or null for binary data. */
  encoding: string | null;
  source: 'bom' | 'declaration' | 'structure' | 'statistics';
  /** The next best guesses, best first. Each gives another text. */
  alternatives: Guess[];
}

/** A line without its line end, or a part of a long one. LF, CR and CR LF end a line. */
export interface SampleLine {
  /** From 1. */
  number: number;
  /** Where `bytes` start in the input. */
  offset: number;
  bytes: Uint8Array;
}
