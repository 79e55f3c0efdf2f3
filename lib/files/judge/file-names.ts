// Guesses the encoding of a name that is not UTF-8. One name seldom tells, so those around it are asked too.
import { Buffer } from 'node:buffer';
import type { Guess } from '../../detect/detection';
import { detected, readerOf, type Plan } from '../plan';
import type { Source } from '../read/input';
import { unsure } from './doubts';
import { guessesOf } from './inquiry';
import { canBeMixed } from './mixed';
import { detectIn, readAlike } from './readings';

/** What several names are surely in. */
export interface Crowd extends Guess {
  count: number;
}

const LINE_FEED = Buffer.from('\n');
const MOST_NAMES = 5000;

export function sourceOf(bytes: Buffer): Source {
  return { isRereadable: true, chunks: () => [bytes] };
}

/** Whether a name can be in this charset: one that keeps the slash and the dot, and has no NUL. */
export function canSpellNames(name: string, plan: Plan, dialect = plan.dialect): boolean {
  const reading = readerOf({ name, dialect }, plan);
  return canBeMixed(reading) || ['utf-8', 'gb18030'].includes(reading.charset.engine);
}

function guessesFor(names: Buffer[], plan: Plan): Guess[] {
  const source = sourceOf(Buffer.concat(names.flatMap((name) => [name, LINE_FEED])));
  return guessesOf(detectIn(source, plan)).filter(({ encoding }) => canSpellNames(encoding, plan, 'default'));
}

export function crowdOf(all: Iterable<Buffer>, plan: Plan): Crowd | undefined {
  const names: Buffer[] = [];
  for (const name of all) if (names.push(name) === MOST_NAMES) break;
  const best = guessesFor(names, plan).at(0);
  return best && names.length > 1 && best.confidence >= plan.leastConfidence
    ? { ...best, count: names.length }
    : undefined;
}

/** The crowds come nearest first. Throws a `Refusal` rather than take a risk. */
export function guessName(name: Buffer, crowds: Crowd[], plan: Plan): Guess & { neighbours?: number } {
  const source = sourceOf(name);
  const guesses = guessesFor([name], plan);
  const strict = ({ encoding }: Guess): ReturnType<typeof readerOf> => readerOf(detected(encoding), plan, 'throw');
  const own = guesses.at(0);
  if (own && own.confidence >= plan.leastConfidence) return own;
  for (const crowd of crowds) {
    const neighbours = crowd.count - 1;
    const best = guessesFor([name], { ...plan, neighbours: [{ encoding: crowd.encoding, count: neighbours }] }).at(0);
    // A name that is not of the crowd has to be left out of it, so it must itself lean that way.
    const isAmong = best && readAlike(source, strict(best), strict(crowd));
    const agrees = own && readAlike(source, strict(own), strict(crowd));
    if (isAmong && (agrees || best.confidence >= plan.leastConfidence)) {
      return {
        encoding: crowd.encoding,
        confidence: Math.max(best.confidence, agrees ? crowd.confidence : 0),
        neighbours,
      };
    }
  }
  throw unsure(source, plan, guesses);
}
