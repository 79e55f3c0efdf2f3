import { toBytes, toOptions, type Bytes } from '../base/arguments';
import { invalidType } from '../base/errors';
import { decodeWhole } from '../codec/whole';
import { checkAutoOptions, type DecodeAutoOptions } from './auto-options';
import { chooseEncoding, type EncodingChoice } from './choice';
import { evidenceOf } from './evidence';
import { acceptedChoice } from './refusals';

export interface DecodedText extends EncodingChoice {
  text: string;
}

/** As much of a `Response` as is needed, so that those of other libraries and realms will do. */
export interface ResponseLike {
  readonly headers: { get(name: string): string | null | undefined };
  arrayBuffer(): Promise<Bytes>;
}

/** Decodes `bytes` in the encoding that they declare or that `detect` finds. Throws on binary data, and below `minConfidence`. */
export function decodeAuto(bytes: Bytes, options?: DecodeAutoOptions | null): DecodedText {
  const input = toBytes(bytes, 'bytes');
  const settings = checkAutoOptions(options);
  const evidence = evidenceOf(input);
  const decision = chooseEncoding({ bytes: input, evidence }, settings.hints, settings.header);
  const choice = acceptedChoice(decision, evidence, settings);
  return { text: decodeWhole(input, choice.encoding, { ...settings.decoding, dialect: decision.dialect }), ...choice };
}

/** Reads the body of a `fetch` response, or of a request, as `decodeAuto` does with its Content-Type. */
export async function decodeResponse(response: ResponseLike, options?: DecodeAutoOptions | null): Promise<DecodedText> {
  if (typeof response?.arrayBuffer !== 'function' || typeof response.headers?.get !== 'function') {
    throw invalidType('response', 'a Response', response);
  }
  // A wrong option must not cost the caller the body, which can be read only once.
  const { contentType = response.headers.get('content-type') } = toOptions(options);
  checkAutoOptions({ ...options, contentType });
  return decodeAuto(await response.arrayBuffer(), { ...options, contentType });
}
