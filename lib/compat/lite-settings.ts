// iconv-lite's writable properties. The package root forwards assignments to `SETTERS`.
import type { Charset } from '../charsets/names';
import type { ConvertOptions } from '../codec/options';

/** Stands for an unmappable character, where no policy is given. */
export let defaultCharSingleByte = '?';

/** Stands for invalid bytes of a CJK charset, CESU-8 or UTF-32, where no policy is given. */
export let defaultCharUnicode = '\ufffd';

/** Silences the warning about passing a string to `decode`. */
export let skipDecodeWarning = false;

export const SETTERS = {
  defaultCharSingleByte: (value: string): unknown => (defaultCharSingleByte = value),
  defaultCharUnicode: (value: string): unknown => (defaultCharUnicode = value),
  skipDecodeWarning: (value: boolean): unknown => (skipDecodeWarning = value),
};

export function hasOwnReplacements(): boolean {
  return defaultCharSingleByte !== '?' || defaultCharUnicode !== '\ufffd';
}

/** The options with the two replacement settings as callbacks, for the charsets that iconv-lite applies them to. */
export function withReplacements(charset: Charset, options: ConvertOptions): ConvertOptions {
  const [forBytes, forText] = [String(defaultCharUnicode), String(defaultCharSingleByte).charAt(0)];
  const decodesWithIt = charset.hasLeads || charset.isCesu || charset.unitSize === 4;
  return {
    ...options,
    invalid: options.invalid ?? (decodesWithIt ? (): string => forBytes : undefined),
    unmappable: options.unmappable ?? (charset.engine === 'table' ? (): string => forText : undefined),
  };
}
