import { toBytes, toOptions, type Bytes } from '../base/arguments';
import { invalidType } from '../base/errors';
import type { DecodeOptions } from '../codec/options';
import { decodeWhole } from '../codec/whole';
import { narrowingOf, type DetectOptions } from './options';
import { binaryError, headerOf, judge, type Choice } from './verdict';

export interface DecodeAutoOptions
  extends DetectOptions, Pick<DecodeOptions, 'invalid' | 'fatal' | 'stripBOM' | 'swapLfNl'> {
  /** The value of a Content-Type header. Its charset is believed, unless a BOM or the bytes plainly contradict it. */
  contentType?: string | null | undefined;
}

export interface DecodedText extends Choice {
  text: string;
}

/** As much of a `Response` as is needed, so that those of other libraries and realms will do. */
export interface ResponseLike {
  readonly headers: { get(name: string): string | null | undefined };
  arrayBuffer(): Promise<Bytes>;
}

/** Decodes `bytes` in the encoding that they declare or that `detect` finds, however unsure. Throws on binary data. */
export function decodeAuto(bytes: Bytes, options?: DecodeAutoOptions | null): DecodedText {
  const { contentType, invalid, fatal, stripBOM, swapLfNl } = toOptions(options);
  const input = toBytes(bytes, 'bytes');
  const { choice, dialect } = judge(input, narrowingOf(options), headerOf(contentType));
  if (!choice) throw binaryError();
  return { text: decodeWhole(input, choice.encoding, { dialect, invalid, fatal, stripBOM, swapLfNl }), ...choice };
}

/** Reads the body of a `fetch` response, or of a request, as `decodeAuto` does with its Content-Type. */
export async function decodeResponse(response: ResponseLike, options?: DecodeAutoOptions | null): Promise<DecodedText> {
  if (typeof response?.arrayBuffer !== 'function' || typeof response.headers?.get !== 'function') {
    throw invalidType('response', 'a Response', response);
  }
  // A wrong option must not cost the caller the body, which can be read only once.
  narrowingOf(options);
  const { contentType = response.headers.get('content-type') } = toOptions(options);
  headerOf(contentType);
  return decodeAuto(await response.arrayBuffer(), { ...options, contentType });
}
