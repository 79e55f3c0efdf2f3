// The work of `readText` and `writeText`.
import { Channel } from '../../codec/channel';
import { ConversionError } from '../../codec/conversion-error';
import { Conversion } from '../convert/conversion';
import { refuseBinary } from '../judge/doubts';
import { chooseOrigin, describeOrigin } from '../judge/origin';
import { shown } from '../paths';
import { named, readerOf, writerOf, type Plan } from '../plan';
import { withInput, type Source } from '../read/input';
import { withRereadable } from '../read/spool';
import { Refusal } from '../refusal';
import { failureOf, tidied } from '../report';
import { SystemFault } from '../system-fault';
import { openOutput, statsOf } from '../write/output';

export interface FileText {
  /** Without the BOM. */
  text: string;
  encoding: string;
  /** 1 where the encoding was given, or is certain. */
  confidence: number;
  /** Whether the file starts with a BOM. */
  bom: boolean;
}

const SLICE = 1 << 18;

/** The error for a caller who has no report, with the one that the command would give. */
function rejectionOf(path: string, error: unknown): unknown {
  if (!(error instanceof Refusal || error instanceof SystemFault)) return error;
  const report = tidied(failureOf(path, error));
  const message = `${shown(path)}: ${report.message}`;
  const fields = { path, report };
  if (error.cause instanceof ConversionError) {
    return Object.assign(new ConversionError(message, { ...error.cause, offset: report.offset ?? 0 }), fields);
  }
  return Object.assign(new Error(message), { code: error.code, ...fields });
}

function read(source: Source, plan: Plan): FileText {
  const origin = chooseOrigin(source, plan, false) ?? refuseBinary();
  const conversion = new Conversion(source, origin, plan);
  const reader = new Channel(readerOf(named(plan.to, plan), plan), undefined);
  reader.forgetBom();
  let text = '';
  for (const chunk of conversion.chunks()) text += reader.decode(chunk, false);
  const { encoding, confidence = 1 } = describeOrigin(origin, plan);
  return { text, encoding, confidence, bom: conversion.sawBom };
}

export function readWhole(path: string, plan: Plan): FileText {
  const asText: Plan = { ...plan, to: 'utf-8', bom: 'strip', keepsDeclaration: true };
  try {
    return withInput(path, (input) => withRereadable(input, (source) => read(source, asText)));
  } catch (error) {
    throw rejectionOf(path, error);
  }
}

function write(path: string, text: string, plan: Plan): void {
  const writing = writerOf(plan);
  const channel = new Channel(undefined, writing);
  const hasBom = plan.bom === 'keep' ? writing.charset.writesBom : plan.bom === 'add';
  const before = plan.keepsDate ? statsOf(path) : undefined;
  const output = openOutput(path, { refusesLoss: true });
  try {
    if (hasBom && text[0] !== '\ufeff') output.write(new Channel(undefined, writing).encode('\ufeff', true));
    for (let at = 0; at < text.length; at += SLICE) output.write(channel.encode(text.slice(at, at + SLICE), false));
    output.write(channel.encode('', true));
    output.commit(before);
  } finally {
    output.close();
  }
}

export function writeWhole(path: string, text: string, plan: Plan): void {
  try {
    write(path, plan.eol ? text.replace(/\r?\n/g, plan.eol === 'lf' ? '\n' : '\r\n') : text, plan);
  } catch (error) {
    throw rejectionOf(path, error);
  }
}
