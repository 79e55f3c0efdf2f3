// Opens a program's own codec. One that sets `bomAware` leaves the BOM options to the library.
import type { DecodeOptions, EncodeOptions } from '../codec/options';
import type { DecoderStream, EncoderStream } from '../codec/transforms';
import type { Codec } from './lite-registry';

export function customDecoder(codec: Codec, options: DecodeOptions | undefined): DecoderStream {
  const decoder = new codec.decoder(options, codec);
  const stripBom = options?.stripBOM;
  if (!codec.bomAware || stripBom === false) return decoder;
  let started = false;
  const strip = (text: string): string => {
    const hasBom = !started && text.startsWith('\ufeff');
    started ||= text !== '';
    if (hasBom && typeof stripBom === 'function') stripBom();
    return hasBom ? text.slice(1) : text;
  };
  return { write: (bytes) => strip(decoder.write(bytes)), end: () => strip(decoder.end() ?? '') };
}

export function customEncoder(codec: Codec, options: EncodeOptions | undefined): EncoderStream {
  const encoder = new codec.encoder(options, codec);
  if (!codec.bomAware || !options?.addBOM) return encoder;
  let prefix = '\ufeff';
  return {
    write(text): Buffer {
      const bytes = encoder.write(prefix + text);
      prefix = '';
      return bytes;
    },
    end: () => encoder.end(),
  };
}
