// What programs export for each other: bank statements, family trees, contacts and rich text.
import { byLine, declarationAtEnd, DONE, OUTSIDE_ASCII, type Format } from '../format';
import { dependent, listed, means, type Naming } from '../naming';
import { isUndecoded, MIME } from '../reader-names';

// OFX 1 says USASCII for any code page, and NONE for the code page of UTF-8. OFX 2 is XML.
const OFX_ENCODINGS = dependent((target, old) => {
  if (!means('utf-8', target)) return 'USASCII';
  return old === 'UNICODE' ? old : 'UTF-8';
});
/** Some banks write the number of another code page, but libofx would read that as a Western one. */
const OFX_CHARSETS = listed('NONE=utf-8 ISO-8859-1 1252');

export const OFX: Format = {
  title: 'an OFX statement',
  opening: /^OFXHEADER\s*:/,
  clue: /coding|charset/i,
  holds: /ENCODING|CHARSET/,
  open:
    () =>
    ({ text, isForced, report }) => {
      const end = text.indexOf('<');
      if (end < 0 && !isForced) return 0;
      // Some banks put the whole header on one line, with nothing between its fields.
      const fields = /(ENCODING|CHARSET)[ \t]*:[ \t]*([\w-]{1,40}?)(?=CHARSET|COMPRESSION|[^\w-]|$)/g;
      for (const match of (end < 0 ? text : text.slice(0, end)).matchAll(fields)) {
        report(declarationAtEnd(match, match[1] === 'CHARSET' ? OFX_CHARSETS : OFX_ENCODINGS));
      }
      return DONE;
    },
};

const GEDCOM_LIST = listed(`UTF-8 ANSEL ASCII ANSI=windows-1252 IBMPC=cp437 MACINTOSH UNICODE=utf-16 UNICODE=utf-16le
  UNICODE=utf-16be`);

/** ANSI is whichever code page the writer's Windows had, so it means Latin-1, which detection gives little weight. */
const GEDCOM_NAMES: Naming = {
  meaning: (name) => (/^(?:ANSI|(?:IBM.)?WINDOWS)$/i.test(name) ? 'iso-8859-1' : GEDCOM_LIST.meaning(name)),
  spell: (target, old) => (means('iso-8859-1', target) ? 'ANSI' : GEDCOM_LIST.spell(target, old)),
};

export const GEDCOM: Format = {
  title: 'a GEDCOM file',
  opening: /^0 +HEAD\s*$/,
  clue: /1 char/i,
  holds: /CHAR/,
  open() {
    let records = 0;
    return byLine((line, at, { report }) => {
      const match = /^\s*1 +CHAR +([\w-]+(?: [\w-]+)?)/.exec(line);
      if (match) report(declarationAtEnd(match, GEDCOM_NAMES, at));
      return match || (/^\s*0 /.test(line) && ++records > 1) ? DONE : undefined;
    });
  },
};

/** Each property names its own charset. One that is quoted-printable or base64 is ASCII, and stays as it was. */
export const VCARD: Format = {
  title: 'a vCard',
  extensions: 'vcf vcard vcs',
  opening: /^BEGIN:(?:VCARD|VCALENDAR)\s*$/i,
  clue: /charset/i,
  open(_, conversion) {
    let [isEncoded, goesOn] = [false, false];
    return byLine((line, at, { report }) => {
      if (!goesOn && !/^[ \t]/.test(line)) {
        const parameters = line.split(':', 1)[0];
        const match = /;[ \t]*CHARSET="?([\w.-]+)/i.exec(parameters);
        const isShifted = match !== null && isUndecoded(match[1], conversion?.from) && !OUTSIDE_ASCII.test(line);
        isEncoded = match !== null && /[;=](?:QUOTED-PRINTABLE|BASE64|B)(?:;|$)/i.test(parameters);
        const isConverted = !isEncoded && !(isShifted && conversion);
        if (match && isConverted) report({ ...declarationAtEnd(match, MIME, at), isSwitch: true });
      }
      goesOn = isEncoded && line.endsWith('=');
      if (isEncoded && OUTSIDE_ASCII.test(line)) {
        report({ obstacle: 'has a value that is partly quoted-printable, and partly not', start: at });
      }
      return undefined;
    });
  },
};

export const RTF: Format = {
  title: 'an RTF document',
  opening: /^\{\\rtf\d/,
  clue: /\{\\rtf/,
  open:
    () =>
    ({ report }) => {
      report({ obstacle: 'is RTF, where each font has a code page and escapes stand for its bytes', start: 0 });
      return DONE;
    },
};
