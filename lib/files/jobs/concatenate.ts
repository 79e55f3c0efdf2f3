// Converts inputs one after another into a single output.
import type { BigIntStats } from 'node:fs';
import { isClosedPipe } from '../read/descriptors';
import { withInput, type Source } from '../read/input';
import { shown } from '../paths';
import { openOutput, type Output } from '../write/output';
import { withRereadable } from '../read/spool';
import { Conversion } from '../convert/conversion';
import { Mending, resultOf } from '../convert/mending';
import { refuseBinary } from '../judge/doubts';
import { chooseOrigin, describeOrigin, needsRereading } from '../judge/origin';
import { writerOf, type Plan } from '../plan';
import { needsNoConversion } from '../convert/unchanged';
import { failureOf, type FileReport } from '../report';

type Write = (bytes: Uint8Array) => void;

function append(path: string, source: Source, plan: Plan, write: Write): FileReport {
  const origin = chooseOrigin(source, plan, false) ?? refuseBinary();
  const isUnchanged = !plan.repairs && plan.from === undefined && needsNoConversion(source, origin, plan);
  const conversion = new (plan.repairs ? Mending : Conversion)(source, origin, plan);
  for (const chunk of isUnchanged ? source.chunks() : conversion.chunks()) write(chunk);
  return {
    path,
    ...(isUnchanged ? { status: 'unchanged' } : resultOf(conversion)),
    ...describeOrigin(origin, plan),
    notes: conversion.notes,
  };
}

const NOWHERE: Output = { write: () => undefined, commit: () => [], close: () => undefined };

function open(path: string, plan: Plan): Output {
  try {
    return plan.isDryRun ? NOWHERE : openOutput(path, { isUtf8: writerOf(plan).charset.isUtf8 });
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw Object.assign(new Error(`cannot write ${shown(path)}: ${message}`), { code });
  }
}

/** Stops at the first input that fails, and then commits nothing. */
export function concatenate(paths: string[], destination: string, plan: Plan): FileReport[] {
  const output = open(destination, plan);
  const reports: FileReport[] = [];
  let size = 0;
  let newest: BigIntStats | undefined;
  const write: Write = (bytes) => {
    size += bytes.length;
    output.write(bytes);
  };
  try {
    for (const [at, path] of paths.entries()) {
      // Only the start of the output is a place for a BOM.
      const use = (source: Source): FileReport =>
        append(path, source, size > 0 ? { ...plan, bom: 'strip' } : plan, write);
      const report = withInput(path, (input) => {
        if (input.stats.isFile() && (!newest || input.stats.mtimeNs > newest.mtimeNs)) newest = input.stats;
        return needsRereading(plan) ? withRereadable(input, use) : use(input);
      });
      const notes = at === paths.length - 1 ? output.commit(plan.keepsDate ? newest : undefined) : [];
      reports.push({ ...report, notes: [...(report.notes ?? []), ...notes] });
    }
  } catch (error) {
    if (!isClosedPipe(error)) reports.push(failureOf(paths[reports.length], error));
  } finally {
    output.close();
  }
  return reports;
}
