import type { FlatDetection } from '../backend';

export interface Guess {
  /** A name that `decode` opens. */
  encoding: string;
  /** How likely it is that this encoding gives the right text, from 0 to 1. */
  confidence: number;
  /** Given only where the language decided the encoding. */
  language?: string;
}

/** In the order of `Source` in src-native/detect/detection.h. */
const SOURCES = ['bom', 'declaration', 'structure', 'statistics'] as const;

export interface Detection extends Omit<Guess, 'encoding'> {
  /** A name that `decode` opens, or null for binary data. */
  encoding: string | null;
  source: (typeof SOURCES)[number];
  /** The next best guesses, best first. Each gives another text. */
  alternatives: Guess[];
}

export function toDetection(flat: FlatDetection): Detection {
  const guesses: Guess[] = [];
  for (let at = 1; at < flat.length; at += 3) {
    const guess: Guess = {
      encoding: flat[at] as string,
      confidence: Math.round((flat[at + 1] as number) * 1000) / 1000,
    };
    if (flat[at + 2]) guess.language = flat[at + 2] as string;
    guesses.push(guess);
  }
  const best = guesses.shift();
  const detection: Detection = {
    encoding: best?.encoding ?? null,
    confidence: best?.confidence ?? 1,
    source: SOURCES[flat[0]],
    alternatives: guesses,
  };
  if (best?.language) detection.language = best.language;
  return detection;
}
