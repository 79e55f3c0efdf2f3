// Perl with its documentation, and Texinfo.
import { byLine, declarationAtEnd, DONE, type Format } from '../format';
import { inOldCase, listed } from '../naming';
import { POD } from '../reader-names';

/** `=encoding` speaks for the documentation alone. The code is bytes, unless it says `use utf8`. */
export const PERL: Format = {
  title: 'Perl',
  extensions: 'pl pm pod plx psgi',
  comments: /(?:\s+|#(?!!.*perl).*)*/y,
  opening: /^(?:#!|=(?:encoding|head1|pod)\b|use (?:strict|warnings|utf8|v?5[\d._]+);|package \w+(?:::\w+)+;)/,
  clue: /coding/i,
  holds: /=encoding/,
  open(_, conversion) {
    let [isInPod, isPastCode] = [false, false];
    const leavesUtf8 = conversion?.target.charset.isUtf8 === false;
    return byLine((line, at, { report }) => {
      if (/^=[a-z]/.test(line)) {
        isInPod = !line.startsWith('=cut');
        const encoding = /^=encoding[ \t]+([\w.:-]+)/.exec(line);
        if (encoding) report({ ...declarationAtEnd(encoding, POD, at), isSwitch: true });
      } else if (!isInPod && leavesUtf8 && !isPastCode) {
        isPastCode = /^__(?:END|DATA)__/.test(line);
        if (/^(?:[^#'"]*;)?\s*use\s+(?:utf8|Mojo::Base)\b/.test(line.slice(0, 200))) {
          const obstacle = 'is Perl under "use utf8", so it would still be read as UTF-8';
          report({ obstacle, advice: 'Leave it in UTF-8.', sparesAscii: true, start: at });
        }
      }
      return undefined;
    });
  },
};

/** The names that Texinfo's manual lists. */
const TEXINFO_NAMES = inOldCase(listed('utf-8 us-ascii iso-8859-1 iso-8859-2 iso-8859-15 koi8-r koi8-u'));

export const TEXINFO: Format = {
  title: 'a Texinfo manual',
  extensions: 'texi texinfo txi',
  comments: /(?:\s+|(?:%|@c(?:omment)?\b).*)*/y,
  opening: /^(?:\\input texinfo|@(?:documentencoding|setfilename|settitle)\s)/,
  clue: /coding/i,
  holds: /@documentencoding/,
  open() {
    let quoting: string | undefined;
    return byLine((line, at, { report }) => {
      const command = line.trim();
      if (quoting) {
        if (command === `@end ${quoting}`) quoting = undefined;
        return undefined;
      }
      quoting = /^@(verbatim|ignore)$/.exec(command)?.[1];
      const encoding = /^[ \t]*@documentencoding[ \t]+([\w-]+)/.exec(line);
      if (encoding) report({ ...declarationAtEnd(encoding, TEXINFO_NAMES, at), isSwitch: true });
      return command === '@bye' ? DONE : undefined;
    });
  },
};
