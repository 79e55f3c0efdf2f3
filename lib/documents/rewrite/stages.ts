// What is done to converted text so that it still works: its declaration, the lengths in it, and its BOM.
import { NO_BYTES } from '../../base/arguments';
import { counted } from '../../base/spelling';
import { Channel } from '../../codec/channel';
import { readingOf, writingOf } from '../../codec/options';
import { DeclarationEditor, DeclarationError } from '../../declarations/editor';
import { LengthError, LengthRecounter } from '../formats';
import type { Rewriting } from '../judge/verdict';
import { charsetOf, keepsAscii, writerOf } from '../options/settings';
import { Refused } from './refused';

type Chunks = Iterable<Uint8Array>;

export interface Stage {
  /** A chunk that it gives is valid until the next. It may throw `Refused`. */
  over(chunks: Chunks): Chunks;
  /** Whether it would leave all further text as it is, and holds none back. */
  isIdle(): boolean;
}

/** `hasBom` is asked once there is output. */
export function redeclaring(
  { origin, settings, edit }: Rewriting,
  fileName: string | undefined,
  hasBom: () => boolean,
  notes: string[],
): Stage {
  const { to, dialect, swapLfNl } = settings;
  const charset = charsetOf(origin.encoding, settings);
  const from = origin.isMixed || origin.wide ? undefined : charset;
  let editor: DeclarationEditor | undefined;
  function* over(chunks: Chunks): Generator<Uint8Array, void> {
    try {
      for (const chunk of chunks) {
        if (chunk.length === 0) continue;
        editor ??= new DeclarationEditor(to, { dialect, swapLfNl, fileName, from, hasBom: hasBom(), change: edit });
        yield* editor.pass(chunk, false);
      }
      yield* editor?.pass(NO_BYTES, true) ?? [];
    } catch (error) {
      if (!(error instanceof DeclarationError)) throw error;
      const override = 'To convert it all the same, and mend it yourself, add --keep-declaration.';
      const advice = error.advice ? `${error.advice} ${override}` : override;
      throw new Refused({ status: 'failed', encoding: charset.name, advice, message: error.message });
    }
    if (editor?.note) notes.unshift(editor.note);
  }
  return { over, isIdle: () => editor?.isIdle ?? false };
}

/** Undefined where there is nothing to recount, or no way to tell what the lengths count. */
export function recounting({ origin, settings, hasSerializedPhp }: Rewriting, notes: string[]): Stage | undefined {
  const { to, dialect, eol, isForced, repairs, invalid, unmappable } = settings;
  const [from, target] = [charsetOf(origin.encoding, settings), writerOf(settings).charset];
  if (hasSerializedPhp === false || !keepsAscii(from) || !keepsAscii(target) || origin.wide) return undefined;
  const back = new Channel(
    readingOf(to, { dialect, stripBOM: false }),
    writingOf(origin.encoding.name, { dialect: origin.encoding.dialect }),
  );
  const lengthBefore = repairs ? undefined : (piece: Uint8Array): number => back.convert(piece, true).length;
  const recounter = new LengthRecounter({
    lengthBefore,
    eol,
    isForced,
    isLossy: invalid !== 'throw' || unmappable !== 'throw',
  });
  function* over(chunks: Chunks): Generator<Uint8Array, void> {
    try {
      for (const chunk of chunks) yield recounter.pass(chunk, false);
      yield recounter.pass(NO_BYTES, true);
    } catch (error) {
      if (!(error instanceof LengthError)) throw error;
      const advice = `Mend that value, or convert the rest with -f ${from.name} --force.`;
      throw new Refused({ status: 'failed', encoding: from.name, line: error.line, message: error.message, advice });
    }
    const { recounted, leftWrong } = recounter;
    if (recounted > 0) notes.push(`${counted(recounted, 'length')} in serialized PHP had to be recounted.`);
    if (leftWrong > 0) notes.push(`${counted(leftWrong, 'length')} in serialized PHP could not be recounted.`);
  }
  return { over, isIdle: () => false };
}

/** An empty input stays empty, unless it had a BOM. */
export function* withBom(
  chunks: Chunks,
  { settings }: Rewriting,
  hasBom: () => boolean,
  sawBom: () => boolean,
): Generator<Uint8Array, void> {
  let isAtStart = true;
  const bom = (): Uint8Array[] => (hasBom() ? [new Channel(undefined, writerOf(settings)).encode('\ufeff', true)] : []);
  for (const chunk of chunks) {
    if (chunk.length === 0) continue;
    if (isAtStart) yield* bom();
    isAtStart = false;
    yield chunk;
  }
  if (isAtStart && sawBom()) yield* bom();
}
