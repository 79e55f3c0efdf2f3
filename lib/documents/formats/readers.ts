// Formats whose reader assumes a charset that the file does not state.
import { latin1Text } from '../../base/bytes';

/** What a file is being converted to. */
export interface Target {
  /** The charset's usual name, such as `utf-8`. */
  name: string;
  hasBom: boolean;
}

interface Reader {
  fileName: RegExp;
  /** For an extension that other formats use too. */
  head?: RegExp;
  /** Whether the reader is sure to understand the target. `name` is in lower case. */
  understands: (target: Target) => boolean;
  note: string;
}

const isLegacy = ({ name }: Target): boolean => !name.startsWith('utf-');
const isMarked = (target: Target): boolean => isLegacy(target) || target.hasBom;
const isMarkedUtf16 = (target: Target): boolean =>
  isLegacy(target) || (target.hasBom && /^utf-16(le)?$/.test(target.name));

const READERS: Reader[] = [
  {
    fileName: /\.properties$/i,
    understands: ({ name }) => name === 'iso-8859-1',
    note: "Java's Properties.load(InputStream), and ResourceBundle before Java 9, read it as ISO-8859-1. Load it through a Reader in the new charset.",
  },
  {
    fileName: /\.reg$/i,
    understands: isMarkedUtf16,
    note: 'Regedit reads the Windows code page, or UTF-16LE with a byte order mark. Convert it with -t utf-16le --add-bom.',
  },
  {
    fileName: /\.(?:bat|cmd)$/i,
    understands: isLegacy,
    note: "cmd.exe reads it in the console's code page. For UTF-8, put `chcp 65001` before the first line that is not ASCII.",
  },
  {
    fileName: /\.ps[dm]?1$/i,
    understands: isMarked,
    note: 'Windows PowerShell 5 reads it in the Windows code page unless it has a byte order mark, which --add-bom adds.',
  },
  {
    fileName: /\.vbs$|\.inf$|(?:^|[/\\])desktop\.ini$/i,
    head: /^\s*(?:\[|(?:dim|set|sub|function|const|option|msgbox|wscript)\b)/im,
    understands: isMarkedUtf16,
    note: 'Windows reads it in its code page, or as UTF-16LE with a byte order mark. Convert it with -t utf-16le --add-bom.',
  },
  {
    fileName: /\.(?:bas|cls|frm|ctl|vbp)$/i,
    head: /^(?:Attribute VB_Name|VERSION \d\.\d+|Type=(?:Exe|OleDll|Control))/m,
    understands: isLegacy,
    note: 'Visual Basic 6 and VBA read it only in the Windows code page.',
  },
  {
    fileName: /\.rc$/i,
    head: /^(?:LANGUAGE|STRINGTABLE)\b|^\w+[ \t]+(?:DIALOG(?:EX)?|MENU|VERSIONINFO)\b/m,
    understands: isMarkedUtf16,
    note: 'The resource compiler reads it in the Windows code page, unless it has `#pragma code_page(65001)` for UTF-8.',
  },
  {
    fileName: /(?:^|[/\\])th_[\w-]+\.dat$/i,
    head: /^[\w-]+\r?\n.+\|\d+\r?\n/,
    understands: () => false,
    note: "The thesaurus's .idx file has offsets in bytes into it. Make that anew with th_gen_idx.pl.",
  },
];

/** What to tell the user who has converted a file that is not all ASCII. `head` is the start of the file as it was. */
export function noteOnReader(fileName: string | undefined, head: Uint8Array, target: Target): string | undefined {
  const reader = READERS.find((candidate) => candidate.fileName.test(fileName ?? ''));
  if (!reader || reader.understands({ ...target, name: target.name.toLowerCase() })) return undefined;
  return !reader.head || reader.head.test(latin1Text(head.subarray(0, 4096))) ? reader.note : undefined;
}
