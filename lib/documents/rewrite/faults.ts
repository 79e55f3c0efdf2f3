// Words a ConversionError for someone who has flags, not options.
import type { ConversionError } from '../../codec/conversion-error';
import { spellBytes, spellCodePoint } from '../../codec/failure';
import type { Refusal } from '../reports/report';
import type { Location } from './locator';

export function refusalOf(error: ConversionError, { place, preview }: Location): Refusal {
  const { code, encoding, codePoint, bytes } = error;
  const refuse = (message: string, advice: string): Refusal => ({
    status: 'failed',
    encoding: preview.encoding,
    ...place,
    previews: preview.text ? [preview] : [],
    advice,
    message,
    fault: { code, encoding, codePoint, bytes, offset: place.offset },
  });
  const where = `at line ${place.line}, byte offset ${place.offset}`;
  if (codePoint !== undefined) {
    return refuse(
      `${encoding} cannot hold '${String.fromCodePoint(codePoint)}' (${spellCodePoint(codePoint)}), ${where}`,
      'Choose a wider encoding with -t, or accept the loss with --unmappable translit, html, replace or skip.',
    );
  }
  const which = bytes?.length ? ` (${spellBytes(bytes)})` : '';
  const loss = 'accept the loss with --invalid replace or skip.';
  const mixed = encoding.toLowerCase() === 'utf-8' ? ' try --mixed,' : '';
  return code === 'EINVAL'
    ? refuse(`ends inside a ${encoding} character${which} ${where}`, `It may have been cut short. Mend it, or ${loss}`)
    : refuse(`invalid ${encoding}${which} ${where}`, `Name the right encoding with -f,${mixed} or ${loss}`);
}
