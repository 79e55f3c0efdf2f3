// A mail message, a news article, or a mailbox of them.
import { declarationAtEnd, DONE, OUTSIDE_ASCII, wholeLines, type Format, type Passage, type Reader } from '../format';
import { ASCII_LABELS, dependent } from '../naming';

const FIELD = /^([!-9;-~]+):.*(?:\r?\n[ \t].*)*/gm;
/** Where the lines that look like a header end. */
const HEADER_END = /\n(?![ \t]|[!-9;-~]+:)/;
const NEXT_MESSAGE = /^From \S+ +\w{3} \w{3} /m;

const TRANSFER_ENCODINGS = dependent(({ charset }, old) =>
  /^(?:iso-2022|utf-7|hz)/.test(charset.engine) || /ascii/i.test(charset.name) ? old : '8bit',
);

/** Returns whether the body is quoted-printable or base64, and so keeps its charset. */
function readHeader(fields: Map<string, RegExpExecArray>, at: number, { report }: Passage): boolean {
  const [type, transfer] = [fields.get('content-type'), fields.get('content-transfer-encoding')];
  const refuse = (obstacle: string): void => report({ obstacle, start: at });
  if (/:\s*(?:multipart|message)\//i.test(type?.[0] ?? ''))
    refuse('is multipart mail, where each part has its own charset');
  if (fields.has('content-length')) refuse('is mail that counts its bytes in a Content-Length field');
  if (/quoted-printable|base64/i.test(transfer?.[0] ?? '')) return true;
  const charset = type && /;\s*charset\s*=\s*["']?([\w.:-]+)/i.exec(type[0]);
  if (!charset) return false;
  report({ ...declarationAtEnd(charset, ASCII_LABELS, at + type.index), isSwitch: true });
  const sevenBit = transfer && /:\s*(7bit)/i.exec(transfer[0]);
  if (sevenBit) report(declarationAtEnd(sevenBit, TRANSFER_ENCODINGS, at + transfer.index));
  return false;
}

function readMail(extension: string): Reader {
  let [isFirst, isInHeader, isMailbox, isEncoded] = [true, true, false, false];
  return (passage) => {
    const text = passage.text.slice(0, wholeLines(passage));
    for (let at = 0; at < text.length; isInHeader = !isInHeader) {
      const rest = text.slice(at);
      if (isInHeader) {
        const found = rest.search(HEADER_END) + 1 || rest.length;
        if (found === rest.length && !passage.isForced) return at;
        const fields = new Map(
          [...rest.slice(0, found).matchAll(FIELD)].map((field) => [field[1].toLowerCase(), field]),
        );
        // A translator's notes or an HTTP exchange may start with fields too.
        const isMail = ['from', 'mime-version', 'subject', 'message-id'].some((name) => fields.has(name));
        if (isFirst && !isMail && extension !== 'eml') return DONE;
        isMailbox ||= isFirst && rest.startsWith('From ');
        isFirst = false;
        isEncoded = readHeader(fields, at, passage);
        at += found;
      } else {
        const next = isMailbox ? rest.search(NEXT_MESSAGE) : -1;
        if (isEncoded && OUTSIDE_ASCII.test(next < 0 ? rest : rest.slice(0, next))) {
          passage.report({
            obstacle: 'is mail whose body is partly quoted-printable or base64, and partly not',
            start: at,
          });
        }
        if (next < 0) break;
        at += next;
      }
    }
    return text.length;
  };
}

export const MAIL: Format = {
  title: 'mail',
  extensions: 'eml mbox mbx nws mht mhtml',
  comments: /(?:)/y,
  opening:
    /^(?:From \S+ +\w{3} \w{3} |(?:From|To|Cc|Date|Subject|Sender|Received|Return-Path|Delivered-To|Reply-To|Message-ID|MIME-Version|Path|Newsgroups|Xref|(?:Content|X|DKIM|ARC|Authentication|Envelope)-[\w-]+):)/i,
  clue: /^Content-/im,
  open: readMail,
};
