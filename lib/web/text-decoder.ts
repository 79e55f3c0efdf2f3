import { NO_BYTES, toBytes, toOptions, type Bytes } from '../base/arguments';
import { invalidThis, printable, withCode } from '../base/errors';
import { webNames, type Charset } from '../charsets/names';
import { inputWasAtFault } from '../codec/failure';
import { plainReadMode } from '../codec/options';
import { Mode, core, limitError, reportWords, Word, type Holder } from '../backend';
import { defineInterface, isObject, toDomString } from './webidl';

export interface TextDecoderOptions {
  fatal?: boolean | undefined;
  ignoreBOM?: boolean | undefined;
}

export interface TextDecodeOptions {
  stream?: boolean | undefined;
}

/** The Encoding Standard's TextDecoder. */
export class TextDecoder {
  readonly #charset: Charset;
  readonly #fatal: boolean;
  readonly #ignoreBom: boolean;
  readonly #firstMode: number;
  #mode: number;
  #holder: Holder | undefined;

  constructor(label: string = 'utf-8', options: TextDecoderOptions | null = null) {
    const text = toDomString(label);
    const { fatal, ignoreBOM } = toOptions(options);
    const charset = webNames.find(text);
    if (!charset) {
      throw withCode(
        new RangeError(`The "${printable(text)}" encoding is not supported`),
        'ERR_ENCODING_NOT_SUPPORTED',
      );
    }
    this.#charset = charset;
    this.#fatal = Boolean(fatal);
    this.#ignoreBom = Boolean(ignoreBOM);
    this.#mode = this.#firstMode = (ignoreBOM ? charset.index : plainReadMode(charset)) | (fatal ? Mode.Fail : 0);
  }

  get encoding(): string {
    return TextDecoder.#checked(this).#charset.name;
  }

  get fatal(): boolean {
    return TextDecoder.#checked(this).#fatal;
  }

  get ignoreBOM(): boolean {
    return TextDecoder.#checked(this).#ignoreBom;
  }

  decode(input: Bytes = NO_BYTES, options: TextDecodeOptions | null = null): string {
    TextDecoder.#checked(this);
    const bytes = toBytes(input, 'input');
    const streams = options !== null && Boolean(toOptions(options).stream);
    const mode = this.#mode;
    if (streams) this.#holder ??= [undefined, undefined, undefined];
    const text = core.decode(bytes, streams ? mode : mode | Mode.Last, this.#holder);
    if (text === undefined) throw this.#failure(streams);
    this.#mode = streams ? reportWords[Word.ReadMode] : this.#firstMode;
    return text;
  }

  /** A stream goes on after bad data. The failed call gave no text, so it has not seen a BOM either. */
  #failure(streams: boolean): Error {
    const goesOn = streams && inputWasAtFault();
    this.#mode = goesOn ? reportWords[Word.ReadMode] | (this.#mode & Mode.StripsBom) : this.#firstMode;
    if (!inputWasAtFault()) return limitError();
    const message = `The encoded data was not valid for encoding ${this.#charset.name}`;
    return withCode(new TypeError(message), 'ERR_ENCODING_INVALID_ENCODED_DATA');
  }

  static #checked(receiver: unknown): TextDecoder {
    if (!isObject(receiver) || !(#charset in receiver)) throw invalidThis('TextDecoder');
    return receiver;
  }

  static {
    defineInterface(this, 'TextDecoder', (receiver) => {
      const decoder = TextDecoder.#checked(receiver);
      return { encoding: decoder.#charset.name, fatal: decoder.#fatal, ignoreBOM: decoder.#ignoreBom };
    });
  }
}
