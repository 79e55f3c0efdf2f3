// Formats that can pass for text, or that the list of signatures lacks. A new one is one row.

/** The start of a file. */
export interface FileStart {
  /** The first 64 KiB at most. */
  head: Uint8Array;
  /** Of the whole file, if that is known. */
  size?: number | undefined;
  fileName?: string | undefined;
}

export interface Row {
  title: string;
  /** Matches at the first byte, with a character for each byte. It has no flags, and no back references. */
  start: RegExp;
  /** Checks the structure, where the start alone could be that of a text. `text` is the whole head. */
  confirm?: (text: string, file: FileStart) => boolean;
  /** For a format that is text, what converting would make wrong. */
  counts?: string;
}

/** Where a dBase header's list of fields starts, how long each is, and where it has its type: before level 7, and in it. */
const DBASE_LAYOUTS = [
  { first: 32, size: 32, type: 11 },
  { first: 68, size: 48, type: 32 },
];

/** Each field has a name that ends in a NUL and a letter for its type, and a carriage return ends the list. */
function isDbaseTable(text: string, { head }: FileStart): boolean {
  const headerSize = head[8] | (head[9] << 8);
  return DBASE_LAYOUTS.some(({ first, size, type }) => {
    let at = first;
    while (at < headerSize && /^[^\0-\x1f]+\0[^]*[A-Z0@+]$/.test(text.slice(at, at + type + 1))) at += size;
    return at > first && at < headerSize && text[at] === '\r';
  });
}

/** The checksum of a tar header is the sum of its bytes, with spaces in the place of the checksum. */
function isTarHeader(text: string, { head }: FileStart): boolean {
  const sum = head.subarray(0, 512).reduce((total, byte, at) => total + (at >= 148 && at < 156 ? 0x20 : byte), 0);
  return sum === parseInt(text.slice(148, 156), 8);
}

/** The leader gives the place of the first field, and a field terminator ends the directory just before it. */
function isIso2709(text: string): boolean {
  return text[Number(text.slice(12, 17)) - 1] === '\x1e';
}

/** A netstring is a length, a colon, that many bytes and a comma. The next one follows at once. */
function isNetstring(text: string): boolean {
  return /^,(?:\d+:|\n?$)/.test(text.slice(text.indexOf(':') + 1 + parseInt(text, 10)));
}

/** A bencoded dictionary starts with the length of its first key, which a value follows. */
function isBencoded(text: string): boolean {
  return /^[dl]*(?:\d+:|i-?\d+e)/.test(text.slice(text.indexOf(':') + 1 + parseInt(text.slice(1), 10)));
}

const has = (pattern: RegExp) => (text: string) => pattern.test(text);

const MEMBERS = 'it gives the length of each member in bytes';
const RECORDS = 'it gives the length of each record in bytes';
const STRINGS = 'it gives the length of each string in bytes';
const OFFSETS = 'it finds its parts by their offsets in bytes';

export const ROWS: Row[] = [
  // Archives
  { title: 'a tar archive', start: /[^]{148}[ 0-7]{6}[ 0-7\0][ \0]/, confirm: isTarHeader },
  { title: 'an ar archive', start: /!<(?:arch|thin)>\n/ },
  { title: 'a cpio archive', start: /070707[0-7]{70}|07070[12][\dA-Fa-f]{104}/ },
  { title: 'a file that OpenSSL has encrypted', start: /Salted__[^]{0,23}[^\t-~]/ },
  { title: 'a yEnc message', start: /=ybegin .*size=\d/ },
  {
    title: 'a shell archive',
    start: /#|:/,
    confirm: has(/^# This is a shell archive[^]*\bwc -c|^# This script was generated using Makeself/m),
    counts: MEMBERS,
  },
  { title: 'a web archive', start: /WARC\/\d\.\d+\r?\n|filedesc:\/\/\S+ [\d.]+ \d{14} /, counts: RECORDS },
  {
    title: 'an HTTP message',
    start: /HTTP\/[\d.]+ \d{3}|(?:POST|PUT|PATCH) \S+ HTTP\/[\d.]+\r\n/,
    confirm: (text) => /^(?:content-length: *[1-9]|transfer-encoding: *chunked)/im.test(text.split(/\n\r?\n/, 1)[0]),
    counts: 'it gives the length of its body in bytes',
  },

  // Version control
  { title: 'a Subversion dump', start: /SVN-fs-dump-format-version: \d/, counts: RECORDS },
  { title: 'a Subversion property file', start: /K \d+\n.*\nV \d+\n/, counts: STRINGS },
  { title: 'a Subversion revision', start: /DELTA(?: \d+ \d+ \d+)?\nSVN[\0-\x02]/ },
  {
    title: 'a Git fast-import stream',
    start: /blob\n|(?:reset|commit) refs\/|feature [a-z-]+[=\n]/,
    confirm: has(/^(?:blob|mark :\d+|original-oid \w+|committer .*|encoding .*)\ndata \d+\n/m),
    counts: RECORDS,
  },
  { title: 'a Git bundle', start: /# v[23] git bundle\n/ },
  { title: 'a Mercurial bundle', start: /HG10(?:UN|GZ|BZ)|HG20\0/ },

  // Records and databases
  {
    title: 'a dBase table',
    start: /[\x02-\x05\x30-\x32\x43\x63\x83\x8b\x8c\x8e\xcb\xe5\xf5\xfb][^][\0-\x0c][\0-\x1f][^]{3}[\0-\x3b]/,
    confirm: isDbaseTable,
  },
  {
    title: 'a file of MARC or other ISO 2709 records',
    start: /\d{5}[ -~]{7}\d{5}/,
    confirm: isIso2709,
    counts: RECORDS,
  },
  { title: 'a SAS transport file', start: /HEADER RECORD\*{7}LIB/ },
  { title: 'an SPSS portable file', start: /[^]{40}ASCII SPSS PORT FILE/, counts: STRINGS },
  { title: 'a series of netstrings', start: /[1-9]\d{0,4}:/, confirm: isNetstring, counts: STRINGS },
  { title: 'a Redis command log', start: /\*\d+\r\n\$\d+\r\n/, counts: STRINGS },
  { title: 'a log of FIX messages', start: /8=FIXT?\.\d\.\d\x019=\d+\x01/, counts: RECORDS },
  {
    title: 'a torrent or other bencoded data',
    start: /d[1-9]\d?:/,
    confirm: isBencoded,
    counts: STRINGS,
  },
  {
    title: 'a Python pickle',
    start: /\((?:dp[01]\n|lp[01]\n)[SVI(]|ccopy_reg\n_reconstructor\n/,
    counts: 'its bytes are read as Latin-1',
  },

  // Documents
  { title: 'a PDF document', start: /(?:\xef\xbb\xbf|\s{1,8})?%[PF]DF-\d\.\d/ },
  {
    title: 'a PostScript file',
    start: /\x04?%!(?:PS|FontType|\r|\n)|\x1b%-12345X/,
    counts: 'its strings are byte codes for its fonts, and it may count the bytes of its sections',
  },
  {
    title: 'an RTF document',
    start: /\{\\rtf\d/,
    confirm: has(/\\bin\d/),
    counts: 'it gives the length of its binary sections in bytes',
  },
  {
    title: 'a GNU Info manual',
    start: /This is .{1,200}produced\s+by\s+[Mm]akeinfo/,
    confirm: has(/\n\x1f\n/),
    counts: OFFSETS,
  },
  { title: 'HTML from the Windows clipboard', start: /Version:\d\.\d\r?\nStartHTML:/, counts: OFFSETS },
  { title: 'a compiled Emacs Lisp file', start: /;ELC[\x10-\x3f]\0/ },

  // Sound, pictures and models
  { title: 'a Sun audio file', start: /\.snd\0\0/ },
  {
    title: 'a Netpbm picture',
    start: /P[4-6](?:\s|#.*[\r\n])+\d+(?:\s|#.*[\r\n])+\d+\s|P7\s+(?:#|WIDTH|332)|P[Ff]\s+\d+\s+\d+\s+-?\d/,
  },
  { title: 'a Radiance picture', start: /#\?(?:RADIANCE|RGBE)\n/ },
  { title: 'a binary FBX model', start: /Kaydara FBX Binary/ },
  { title: 'a FITS file', start: /SIMPLE {2}= {20}T/ },
  { title: 'a binary PLY model', start: /ply\r?\nformat binary_/ },
  { title: 'a binary VTK file', start: /# vtk DataFile Version .*\r?\n.*\r?\nBINARY/ },
];
