// How the target spells a line end and a space.
import { latin1Text } from '../../base/bytes';
import { Channel } from '../../codec/channel';
import { writerOf, type Settings } from './settings';

/** The target's bytes for some characters, with a character for each byte. */
export interface Signs {
  cr: string;
  lf: string;
  space: string;
}

function spelled(text: string, settings: Settings): string {
  return latin1Text(new Channel(undefined, writerOf({ ...settings, unmappable: 'skip' })).encode(text, true));
}

export function signsOf(settings: Settings): Signs {
  const prefix = spelled('', settings).length;
  // ISO-2022-KR starts any text with a header.
  const [cr, lf, space] = ['\r', '\n', ' '].map((sign) =>
    spelled(sign + sign, settings).slice(Math.max(prefix, spelled(sign, settings).length)),
  );
  return { cr, lf, space };
}

/** Whether the bytes of a line end in the target always are one, and it has no others. */
export function hasPlainLineEnds(settings: Settings): boolean {
  const { name, unitSize } = writerOf(settings).charset;
  const { cr, lf } = signsOf(settings);
  return !/scsu|bocu|lmbcs|base64|hex/i.test(name) && cr.length === unitSize && lf.length === unitSize;
}
