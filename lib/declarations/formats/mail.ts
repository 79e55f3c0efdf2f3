// A mail message, a news article, or a mailbox of them.
import {
  declarationAtEnd,
  DONE,
  OUTSIDE_ASCII,
  wholeLines,
  type Conversion,
  type Format,
  type Passage,
} from '../format';
import { dependent, means } from '../naming';
import { isSevenBit, isUndecoded, MIME } from '../reader-names';

const FIELD = /^([!-9;-~]+):.*(?:\r?\n[ \t].*)*/gm;
/** Where the lines that look like a header end. */
const HEADER_END = /\n(?![ \t]|[!-9;-~]+:)/g;
/** Mail programs agree on nothing but how the separator starts, so it is told from prose by the fields after it. */
const SEPARATOR = /^From /gm;
/** A translator's notes or an HTTP exchange may start with fields too, but not with these. */
const MAIL_FIELDS = ['from', 'mime-version', 'subject', 'message-id'];
const CHARSET = /;\s*charset\s*=\s*["']?([\w.:-]+)/i;

const TRANSFER_ENCODINGS = dependent((target, old) =>
  isSevenBit(target.charset) || means('ascii', target) ? old : '8bit',
);

type Fields = Map<string, RegExpExecArray>;

function search(text: string, pattern: RegExp, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index;
}

class MailReader {
  readonly #conversion: Conversion | undefined;
  readonly #isNamedAsMail: boolean;
  #isFirst = true;
  #isMailbox = false;
  /** If the body keeps its charset, and so has to be ASCII: how it is encoded. */
  #encoding: string | undefined;

  constructor(extension: string, conversion: Conversion | undefined) {
    this.#conversion = conversion;
    this.#isNamedAsMail = extension === 'eml';
  }

  read(passage: Passage): number {
    const text = passage.text.slice(0, wholeLines(passage));
    for (let at = 0; at < text.length;) {
      const start = this.#isFirst ? 0 : ((this.#isMailbox ? search(text, SEPARATOR, at) : undefined) ?? text.length);
      this.#readBody(text.slice(at, start), at, passage);
      if (start === text.length) break;
      const end = (search(text, HEADER_END, start) ?? text.length - 1) + 1;
      if (end === text.length && !passage.isForced) return start;
      const header = text.slice(start, end);
      const fields: Fields = new Map([...header.matchAll(FIELD)].map((field) => [field[1].toLowerCase(), field]));
      const isMail = MAIL_FIELDS.some((name) => fields.has(name));
      if (this.#isFirst && !isMail && !this.#isNamedAsMail) return DONE;
      this.#isMailbox ||= this.#isFirst && header.startsWith('From ');
      if (this.#isFirst || isMail || fields.has('content-type')) {
        const encoding = this.#encodingOf(fields, text, end, passage);
        if (encoding === null) return start;
        this.#encoding = encoding;
        this.#readHeader(fields, start, passage);
      } else this.#readBody(header, start, passage);
      this.#isFirst = false;
      at = end;
    }
    return text.length;
  }

  /** What keeps the body, which starts at `at`, in its charset. Null if only more text can tell. */
  #encodingOf(fields: Fields, text: string, at: number, { isForced }: Passage): string | undefined | null {
    if (/quoted-printable|base64/i.test(fields.get('content-transfer-encoding')?.[0] ?? '')) {
      return 'quoted-printable or base64';
    }
    const name = CHARSET.exec(fields.get('content-type')?.[0] ?? '')?.[1];
    if (!name || !this.#conversion || !isUndecoded(name, this.#conversion.from)) return undefined;
    // A mail program that saves a message in the system's charset often leaves the label that it came with.
    const end = this.#isMailbox ? search(text, SEPARATOR, at) : undefined;
    const body = text.slice(at, end);
    if (OUTSIDE_ASCII.test(body)) return body.includes('\x1b$') ? name : undefined;
    return end !== undefined || isForced ? name : null;
  }

  #readHeader(fields: Fields, at: number, { report }: Passage): void {
    const [type, transfer] = [fields.get('content-type'), fields.get('content-transfer-encoding')];
    if (/:\s*(?:multipart|message)\//i.test(type?.[0] ?? '')) {
      report({ obstacle: 'is multipart mail, where each part has its own charset', start: at });
    }
    if (fields.has('content-length')) {
      report({ obstacle: 'is mail that counts its bytes in a Content-Length field', start: at });
    }
    const charset = type && CHARSET.exec(type[0]);
    if (!charset || this.#encoding) return;
    report({ ...declarationAtEnd(charset, MIME, at + type.index), isSwitch: true });
    const sevenBit = transfer && /:\s*(7bit)/i.exec(transfer[0]);
    if (sevenBit) report(declarationAtEnd(sevenBit, TRANSFER_ENCODINGS, at + transfer.index));
  }

  #readBody(text: string, start: number, { report }: Passage): void {
    if (this.#encoding && OUTSIDE_ASCII.test(text)) {
      report({ obstacle: `is mail whose body is partly ${this.#encoding}, and partly not`, start });
    }
  }
}

export const MAIL: Format = {
  title: 'mail',
  extensions: 'eml mbox mbx nws mht mhtml',
  comments: /(?:)/y,
  opening:
    /^(?:From |(?:From|To|Cc|Date|Subject|Sender|Received|Return-Path|Delivered-To|Reply-To|Message-ID|MIME-Version|Path|Newsgroups|Xref|(?:Content|X|DKIM|ARC|Authentication|Envelope)-[\w-]+):)/i,
  clue: /charset/i,
  holds: /^Content-/im,
  open(extension, conversion) {
    const reader = new MailReader(extension, conversion);
    return (passage) => reader.read(passage);
  },
};
