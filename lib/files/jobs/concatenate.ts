// Converts inputs one after another into a single output.
import { isClosedPipe } from '../read/descriptors';
import { withInput, type Source } from '../read/input';
import type { Output } from '../write/output';
import { withRereadable } from '../read/spool';
import { Conversion } from '../convert/conversion';
import { chooseOrigin, needsRereading } from '../judge/origin';
import type { Plan } from '../plan';
import { Refusal } from '../refusal';
import { needsNoConversion } from '../convert/unchanged';
import { describeOrigin, failureOf, type Outcome } from '../report';

type Write = (bytes: Uint8Array) => void;

function append(path: string, source: Source, plan: Plan, write: Write): Outcome {
  const origin = chooseOrigin(source, plan, false);
  if (!origin)
    throw new Refusal('it looks like binary data', {
      status: 'failed',
      advice: 'If it is text, name its encoding with -f.',
    });
  const isUnchanged = plan.from === undefined && needsNoConversion(source, origin, plan);
  const conversion = new Conversion(source, origin, plan);
  for (const chunk of isUnchanged ? source.chunks() : conversion.chunks()) write(chunk);
  return {
    path,
    status: isUnchanged ? 'unchanged' : 'converted',
    ...describeOrigin(origin, plan),
    notes: conversion.notes,
  };
}

/** Stops at the first input that fails, and then commits nothing. */
export function concatenate(paths: string[], plan: Plan, output: Output): Outcome[] {
  const outcomes: Outcome[] = [];
  let size = 0;
  const write: Write = (bytes) => {
    size += bytes.length;
    output.write(bytes);
  };
  try {
    for (const [at, path] of paths.entries()) {
      // Only the start of the output is a place for a BOM.
      const use = (source: Source): Outcome => append(path, source, size > 0 ? { ...plan, bom: 'strip' } : plan, write);
      const outcome = withInput(path, (input) => (needsRereading(plan) ? withRereadable(input, use) : use(input)));
      if (at === paths.length - 1) output.commit();
      outcomes.push(outcome);
    }
  } catch (error) {
    if (!isClosedPipe(error)) outcomes.push(failureOf(paths[outcomes.length], error));
  } finally {
    output.close();
  }
  return outcomes;
}
