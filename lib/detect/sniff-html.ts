// The HTML standard's encoding sniffing: https://html.spec.whatwg.org/multipage/parsing.html#encoding-sniffing-algorithm
import { toBytes, toOptions, type Bytes } from '../base/arguments';
import { latin1Text } from '../base/bytes';
import { webNames } from '../charsets/names';
import { labelIn } from './content-type';

export interface SniffOptions {
  /** The value of the Content-Type header. */
  contentType?: string | null | undefined;
  /** The label of the encoding for a page that declares none. The default is windows-1252. */
  fallback?: string | undefined;
}

const PRESCAN_LENGTH = 1024;

/** Browsers show a page in one of these as a single U+FFFD, so the web dialect has no charset for them. */
const REPLACED = /^[\t\n\f\r ]*(?:csiso2022kr|hz-gb-2312|iso-2022-(?:cn|cn-ext|kr)|replacement)[\t\n\f\r ]*$/i;

/** "Get an encoding". */
function encodingOf(label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  return REPLACED.test(label) ? 'replacement' : webNames.find(label)?.name.toLowerCase();
}

/** A declaration that could be read as ASCII is not in UTF-16. */
function notUtf16(encoding: string | undefined): string | undefined {
  return encoding?.startsWith('utf-16') ? 'utf-8' : encoding;
}

function encodingOfBom(head: string): string | undefined {
  if (head.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
  return head.startsWith('\xff\xfe') ? 'utf-16le' : undefined;
}

/** "Extracting a character encoding from a meta element". Only the first `charset=` counts. */
function encodingInContent(content: string): string | undefined {
  const match = /charset[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r ;]*))/.exec(content);
  return encodingOf(match?.[1] ?? match?.[2] ?? match?.[3]);
}

/** "Prescan a byte stream to determine its encoding", from its loop on. A tag that the end cuts does not count. */
class Prescan {
  readonly #head: string;
  #position = 0;

  constructor(head: string) {
    this.#head = head.toLowerCase();
  }

  run(): string | undefined {
    for (; this.#position < this.#head.length; this.#position++) {
      if (this.#take(/<!(?=--)/y)) {
        this.#advanceTo('-->');
      } else if (this.#take(/<meta(?=[\t\n\f\r /])/y)) {
        const encoding = this.#readMeta();
        if (encoding) return encoding;
      } else if (this.#take(/<\/?[a-z][^\t\n\f\r >]*/y)) {
        while (this.#attribute());
      } else if (this.#take(/<[!/?]/y)) {
        this.#advanceTo('>');
      }
    }
    return undefined;
  }

  /** Moves past what a sticky pattern matches here, and returns that. */
  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#position;
    const taken = pattern.exec(this.#head)?.[0] ?? '';
    this.#position += taken.length;
    return taken;
  }

  /** Moves to the last byte of the next `end`. */
  #advanceTo(end: string): void {
    const at = this.#head.indexOf(end, this.#position);
    this.#position = at < 0 ? this.#head.length : at + end.length - 1;
  }

  /** "Get an attribute". */
  #attribute(): [name: string, value: string] | undefined {
    this.#take(/[\t\n\f\r /]*/y);
    const name = this.#take(/[^>][^\t\n\f\r />=]*/y);
    if (!name) return undefined;
    this.#take(/[\t\n\f\r ]*/y);
    if (!this.#take(/=[\t\n\f\r ]*/y)) return [name, ''];
    const quoted = this.#take(/"[^"]*"?|'[^']*'?/y);
    return [name, quoted ? quoted.slice(1, -1) : this.#take(/[^\t\n\f\r >]*/y)];
  }

  #readMeta(): string | undefined {
    const attributes = new Map<string, string>();
    for (let attribute; (attribute = this.#attribute());) {
      if (!attributes.has(attribute[0])) attributes.set(...attribute);
    }
    if (this.#position >= this.#head.length) return undefined;
    // In either order, a charset attribute beats the content, even if its label is unknown.
    const content = attributes.get('http-equiv') === 'content-type' ? attributes.get('content') : undefined;
    const encoding = attributes.has('charset')
      ? encodingOf(attributes.get('charset'))
      : encodingInContent(content ?? '');
    return encoding === 'x-user-defined' ? 'windows-1252' : notUtf16(encoding);
  }
}

/** "Get an XML encoding". */
function encodingOfXml(head: string): string | undefined {
  const declaration = /^<\?xml[^>]*>/.exec(head)?.[0] ?? '';
  const at = declaration.indexOf('encoding');
  const match = at < 0 ? null : /^encoding[\0- ]*=[\0- ]*(["'])([^\0- ]*?)\1/.exec(head.slice(at));
  return notUtf16(encodingOf(match?.[2]));
}

function prescan(head: string): string | undefined {
  if (head.startsWith('<\0?\0x\0')) return 'utf-16le';
  if (head.startsWith('\0<\0?\0x')) return 'utf-16be';
  return new Prescan(head).run() ?? encodingOfXml(head);
}

/** The encoding that a browser starts to read a page in, by its lower-case name. It never guesses from the text. */
export function sniffHtml(bytes: Bytes, options?: SniffOptions | null): string {
  const { contentType, fallback = 'windows-1252' } = toOptions(options);
  const [label, otherwise] = [labelIn(contentType), webNames.get(fallback).name.toLowerCase()];
  const input = toBytes(bytes, 'bytes');
  const head = input.length > 0 ? latin1Text(input.subarray(0, PRESCAN_LENGTH)) : '';
  return encodingOfBom(head) ?? encodingOf(label) ?? prescan(head) ?? otherwise;
}
