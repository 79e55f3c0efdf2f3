// Reads an input as a string, and writes a string as bytes.
import { NO_BYTES } from '../base/arguments';
import { withCode } from '../base/errors';
import { LONGEST_STRING } from '../base/host';
import type { Dialect } from '../charsets/names';
import { Channel } from '../codec/channel';
import { readingOf, type Reading } from '../codec/options';
import { judgeAlone } from './convert';
import type { Source } from './input/source';
import type { Origin } from './judge/origin';
import type { RecordWork } from './judge/records';
import { describeOrigin } from './judge/verdict';
import { readerOf, writerOf, type Settings } from './options/settings';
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

function textOf(chunks: Iterable<Uint8Array>, reading: Reading): string {
  const reader = new Channel(reading, undefined);
  let text = '';
  const add = (more: string): void => {
    if (text.length + more.length > LONGEST_STRING) {
      const message = `it has more than the ${LONGEST_STRING} characters that a string can hold; read it as a stream`;
      throw withCode(new RangeError(message), 'ERR_STRING_TOO_LONG');
    }
    text += more;
  };
  for (const chunk of chunks) add(reader.decode(chunk, false));
  add(reader.decode(NO_BYTES, true));
  return text;
}

function withLineEnds(text: string, { eol }: Settings): string {
  const wanted = eol === 'lf' ? '\n' : '\r\n';
  return eol ? text.replace(/\r+\n?|\n/g, (signs) => (signs.endsWith('\n') ? wanted : signs)) : text;
}

type Content = Pick<DocumentText, 'text' | 'bom' | 'unmappable'>;

/** Escaped bytes are lone surrogates, which no converted bytes could carry. */
function escapedContent(source: Source, { encoding }: Origin, settings: Settings): Content {
  let bom = false;
  const text = textOf(source.chunks(), { ...readerOf(encoding, settings), onBom: () => (bom = true) });
  return { text: withLineEnds(text, settings), bom, unmappable: 'escape' };
}

function convertedContent(source: Source, origin: Origin, settings: Settings, records: RecordWork = {}): Content {
  // The text is not stored anywhere, so its declaration and the lengths in it stay as they are.
  const conversion = new Conversion(source, { origin, settings, records, edit: undefined, hasSerializedPhp: false });
  const text = textOf(conversion.chunks(), readingOf('utf-8', { stripBOM: false }));
  return { text, bom: conversion.sawBom };
}

export function readSource(given: Source, asked: Settings): DocumentText | Refusal {
  const settings: Settings = { ...asked, to: 'utf-8', bom: 'strip', keepsDeclaration: true };
  const { source, verdict } = judgeAlone(given, settings, 'read');
  if (isRefusal(verdict)) return verdict;
  const { origin, records } = { records: undefined, ...verdict };
  const content = orRefusal(() =>
    (settings.invalid === 'escape' ? escapedContent : convertedContent)(source, origin, settings, records),
  );
  if (isRefusal(content)) return content;
  const { text, ...marks } = content;
  const { encoding, confidence = 1 } = describeOrigin({ ...origin, label: undefined }, settings);
  const { dialect } = origin.encoding;
  const naming = { ...(dialect !== 'default' && { dialect }), ...(settings.swapLfNl && { swapLfNl: true }) };
  return { text, encoding, confidence, ...marks, ...naming };
}

/** Throws a `ConversionError`. What the text declares is not changed. */
export function writeString(given: string, settings: Settings, sink: Sink): void {
  const text = withLineEnds(given, settings);
  const writing = writerOf(settings);
  const channel = new Channel(undefined, writing);
  const hasBom = settings.bom === 'keep' ? writing.charset.writesBom : settings.bom === 'add';
  if (hasBom && text[0] !== '\ufeff') sink.write(new Channel(undefined, writing).encode('\ufeff', true));
  for (let at = 0; at < text.length; at += SLICE) sink.write(channel.encode(text.slice(at, at + SLICE), false));
  sink.write(channel.encode('', true));
}
