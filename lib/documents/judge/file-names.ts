// Reads a file name that is not UTF-8. One name seldom tells its encoding, so those around it are asked too.
import { concat } from '../../base/bytes';
import { Channel } from '../../codec/channel';
import type { Guess } from '../../detect/detection';
import { detectFrom, evidenceOf } from '../../detect/evidence';
import { charsetOf, detected, hintsOf, keepsAscii, named, readerOf } from '../options/settings';
import type { Encoding, Settings } from '../options/settings';
import { isRefusal, type Refusal } from '../reports/report';
import { orFault } from '../survey/comparison';
import { sampleOf } from '../survey/sample';
import { unsure } from './doubts';
import { guessesOf } from './facts';

/** What several names are surely in. */
export interface Crowd extends Guess {
  count: number;
}

export interface DecodedName {
  name: string;
  encoding: string;
  confidence?: number | undefined;
  /** How many other names settled the guess. */
  neighbours?: number | undefined;
}

const LINE_FEED = Uint8Array.of(0x0a);
const MOST_NAMES = 5000;

function guessesFor(names: Uint8Array[], settings: Settings): Guess[] {
  const evidence = evidenceOf(concat(names.flatMap((name) => [name, LINE_FEED])));
  const guesses = guessesOf(detectFrom(evidence, hintsOf(settings)));
  return guesses.filter(({ encoding }) => keepsAscii(charsetOf(detected(encoding), settings)));
}

/** Undefined if the name is not valid in the encoding. */
function strictText(name: Uint8Array, encoding: Encoding, settings: Settings): string | undefined {
  const text = orFault(() => new Channel(readerOf(encoding, settings, 'throw'), undefined).decode(name, true));
  return typeof text === 'string' ? text : undefined;
}

export function crowdOf(all: Iterable<Uint8Array>, settings: Settings): Crowd | undefined {
  const names: Uint8Array[] = [];
  for (const name of all) if (names.push(name) === MOST_NAMES) break;
  const best = guessesFor(names, settings).at(0);
  const isSure = best && names.length > 1 && best.confidence >= settings.leastConfidence;
  return isSure ? { ...best, count: names.length } : undefined;
}

function guessName(name: Uint8Array, crowds: Crowd[], settings: Settings): Omit<DecodedName, 'name'> | Refusal {
  const guesses = guessesFor([name], settings);
  const own = guesses.at(0);
  if (own && own.confidence >= settings.leastConfidence) return own;
  for (const crowd of crowds) {
    const neighbours = crowd.count - 1;
    const text = strictText(name, detected(crowd.encoding), settings);
    const readsAlike = (guess: Guess | undefined): boolean =>
      guess !== undefined && text !== undefined && strictText(name, detected(guess.encoding), settings) === text;
    const [best] = guessesFor([name], { ...settings, neighbours: [{ encoding: crowd.encoding, count: neighbours }] });
    // A name that is not of the crowd has to be left out of it, so it must itself lean that way.
    const agrees = readsAlike(own);
    if (readsAlike(best) && (agrees || best.confidence >= settings.leastConfidence)) {
      const confidence = Math.max(best.confidence, agrees ? crowd.confidence : 0);
      return { encoding: crowd.encoding, confidence, neighbours };
    }
  }
  return unsure(sampleOf(name), settings, guesses);
}

/** The crowds come nearest first, and are asked for only if the name has to be guessed. */
export function decodeName(bytes: Uint8Array, crowds: () => Crowd[], settings: Settings): DecodedName | Refusal {
  const guess = settings.from === undefined ? guessName(bytes, crowds(), settings) : undefined;
  if (guess && isRefusal(guess)) return guess;
  const source = guess ? detected(guess.encoding) : named(settings.from as string, settings);
  const [name, encoding] = [strictText(bytes, source, settings), charsetOf(source, settings).name];
  if (name && !/[/\0]|^\.\.?$/.test(name)) {
    return { name, encoding, confidence: guess?.confidence, neighbours: guess?.neighbours };
  }
  const advice = 'Name the right encoding with -f.';
  return { status: 'failed', encoding, message: `its name is not valid ${encoding}`, advice };
}
