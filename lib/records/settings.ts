// The options that reading and writing share, checked against the layout.
import { invalidValue, printable } from '../base/errors';
import { namesOf, type Charset, type NameOptions } from '../charsets/names';
import { layoutError } from '../codec/records/layout';
import type { ByteFraming } from './framing';
import { partsOf, toChoice, toLayout, type Layout } from './layout';
import type { NumberSettings } from './numbers';

export type Framing = ByteFraming | 'lines';

export interface RecordsOptions extends NameOptions {
  /** The charset of the text fields. It also says whether zoned numbers are in EBCDIC. */
  encoding: string;
  /** The default is `'fixed'`. */
  framing?: Framing | undefined;
  /** A zoned or packed number that is all spaces or all NULs is the empty string. That is written as spaces. */
  allowBlank?: boolean | undefined;
  /** The byte order of COMP-5. The default is `'big'` for an EBCDIC charset, and else `'little'`. */
  nativeOrder?: 'big' | 'little' | undefined;
  /** For EBCDIC: 0x15 is the line feed, as on z/OS UNIX. */
  swapLfNl?: boolean | undefined;
  /** Makes `'throw'` the policy, whatever `invalid` or `unmappable` says. */
  fatal?: boolean | undefined;
}

export interface Settings extends NumberSettings {
  layout: Layout;
  encoding: string;
  charset: Charset;
  framing: Framing;
  allowsBlank: boolean;
  /** The byte of a space, in a charset where that is one byte. */
  space: number;
}

export function settingsOf(given: unknown, options: Partial<RecordsOptions> & { overpunch?: unknown }): Settings {
  const layout = toLayout(given);
  const { encoding } = options;
  if (encoding === undefined) throw invalidValue('encoding', "the name of a charset, such as 'ibm037'", encoding);
  const charset = namesOf(options.dialect).get(encoding);
  const framing = toChoice(options.framing, 'framing', ['fixed', 'lines', 'rdw', 'bdw']) ?? 'fixed';
  const nativeOrder = toChoice(options.nativeOrder, 'nativeOrder', ['big', 'little']);
  if (charset.unitSize > 1) {
    const zoned = partsOf(layout)
      .flatMap((part) => part.fields)
      .find(({ type }) => type === 'zoned');
    if (zoned) throw layoutError(`${printable(zoned.name)} is a zoned number, which ${charset.name} cannot have.`);
    if (framing !== 'fixed') throw invalidValue('framing', `'fixed' for ${charset.name}`, framing);
  }
  return {
    layout,
    encoding,
    charset,
    framing,
    allowsBlank: Boolean(options.allowBlank),
    space: charset.isEbcdic ? 0x40 : 0x20,
    isEbcdic: charset.isEbcdic,
    isNativeLittleEndian: nativeOrder ? nativeOrder === 'little' : !charset.isEbcdic,
    overpunch: toChoice(options.overpunch, 'overpunch', ['ibm', 'ascii']) ?? 'ibm',
  };
}
