// Reads an input as a string, and writes a string as bytes.
import { fromCharCodes } from '../base/bytes';
import { withCode } from '../base/errors';
import { LONGEST_STRING } from '../base/host';
import type { Dialect } from '../charsets/names';
import { Channel } from '../codec/channel';
import { readingOf } from '../codec/options';
import { judgeAlone } from './convert';
import type { Source } from './input/source';
import { describeOrigin, type Rewriting } from './judge/verdict';
import { writerOf, type Settings } from './options/settings';
import { isRefusal, type Refusal } from './reports/report';
import { Conversion } from './rewrite/conversion';
import { orRefusal } from './rewrite/refused';
import type { Sink } from './rewrite/sink';

export interface DocumentText {
  /** Without the BOM. */
  text: string;
  encoding: string;
  /** 1 where the encoding was given, or is certain. */
  confidence: number;
  /** Whether the input starts with a BOM. */
  bom: boolean;
  /** These are there only if writing the text back needs them. */
  dialect?: Dialect;
  swapLfNl?: boolean;
  unmappable?: 'escape';
}

const SLICE = 1 << 18;

/** Unlike a decoder, it keeps lone surrogates. */
function textOfUnits(utf16le: Uint8Array): string {
  const unitAt = (_: unknown, at: number): number => utf16le[2 * at] | (utf16le[2 * at + 1] << 8);
  return fromCharCodes(Uint16Array.from({ length: utf16le.length / 2 }, unitAt));
}

function textOf(chunks: Iterable<Uint8Array>, hasEscapes: boolean): string {
  const reader = new Channel(readingOf('utf-8', { stripBOM: false }), undefined);
  let text = '';
  for (const chunk of chunks) {
    const more = hasEscapes ? textOfUnits(chunk) : reader.decode(chunk, false);
    if (text.length + more.length > LONGEST_STRING) {
      const message = `it has more than the ${LONGEST_STRING} characters that a string can hold; read it as a stream`;
      throw withCode(new RangeError(message), 'ERR_STRING_TOO_LONG');
    }
    text += more;
  }
  return text;
}

export function readSource(given: Source, asked: Settings): DocumentText | Refusal {
  const settings: Settings = { ...asked, to: 'utf-8', bom: 'strip', keepsDeclaration: true };
  const hasEscapes = settings.invalid === 'escape';
  const { source, verdict } = judgeAlone(given, settings, 'read');
  if (isRefusal(verdict)) return verdict;
  const { origin } = verdict;
  const { records = {} } = verdict as Partial<Rewriting>;
  // The text is not stored anywhere, so lengths in it stay as they are.
  const conversion = new Conversion(source, {
    origin,
    settings: hasEscapes ? { ...settings, to: 'utf-16le', dialect: 'default', unmappable: 'replace' } : settings,
    records,
    edit: undefined,
    hasSerializedPhp: false,
  });
  const text = orRefusal(() => textOf(conversion.chunks(), hasEscapes));
  if (typeof text !== 'string') return text;
  const { encoding, confidence = 1 } = describeOrigin({ ...origin, label: undefined }, settings);
  const { dialect } = origin.encoding;
  const naming = { ...(dialect !== 'default' && { dialect }), ...(settings.swapLfNl && { swapLfNl: true }) };
  return { text, encoding, confidence, bom: conversion.sawBom, ...naming, ...(hasEscapes && { unmappable: 'escape' }) };
}

/** Throws a `ConversionError`. What the text declares is not changed. */
export function writeString(given: string, settings: Settings, sink: Sink): void {
  const text = settings.eol
    ? given.replace(/\r+\n?|\n/g, (signs) => (signs.endsWith('\n') ? (settings.eol === 'lf' ? '\n' : '\r\n') : signs))
    : given;
  const writing = writerOf(settings);
  const channel = new Channel(undefined, writing);
  const hasBom = settings.bom === 'keep' ? writing.charset.writesBom : settings.bom === 'add';
  if (hasBom && text[0] !== '\ufeff') sink.write(new Channel(undefined, writing).encode('\ufeff', true));
  for (let at = 0; at < text.length; at += SLICE) sink.write(channel.encode(text.slice(at, at + SLICE), false));
  sink.write(channel.encode('', true));
}
