// Files that are mostly Latin-1 text, and that converting would break.
const { hex } = require('../support/bytes');

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
const padded = (text, size) => text.padEnd(size, '\0');

const LINE = 'Le café est très bon à côté de la forêt, déjà ouverte cet été.\n';
const PROSE = LINE.repeat(200);

function tarHeader(magic) {
  const start = `${padded('notes.txt', 100)}0000644\0${'0000000\0'.repeat(2)}${PROSE.length.toString(8).padStart(11, '0')}\0${'0'.repeat(11)}\0`;
  const rest = padded(padded('0', 101) + magic, 356);
  const sum = bytes(start, ' '.repeat(8), rest).reduce((total, byte) => total + byte);
  return `${start}${sum.toString(8).padStart(6, '0')}\0 ${rest}`;
}

const dbaseHeader = bytes(
  hex('03 630c1f c8000000 4100 4000'),
  padded('', 20),
  padded('TEXT', 11),
  padded('C\0\0\0\0\x3f', 21),
  '\r',
);

/** What each is said to be, and its bytes. */
const BINARY = {
  'sound without a header': [
    'binary data',
    Buffer.from(Array.from({ length: 9000 }, (_, at) => 170 + 60 * Math.sin(at / 9))),
  ],
  'a dBase table': ['a dBase table', bytes(dbaseHeader, PROSE)],
  'a POSIX tar archive': ['a tar archive', bytes(tarHeader('ustar\x0000'), PROSE)],
  'a tar archive from before POSIX': ['a tar archive', bytes(tarHeader(''), PROSE)],
  'an ar archive': [
    'an ar archive',
    bytes(`!<arch>\n${'notes.txt/'.padEnd(48)}${`${PROSE.length}`.padEnd(10)}\`\n`, PROSE),
  ],
  'a bitmap that reads as DOS drawing': ['a Netpbm picture', bytes('P4\n# icon\n8 6\n\xdb\xdb\xdf\xdf\xdc\xdb')],
  'a PDF without packed streams': ['a PDF document', bytes('%PDF-1.4\n1 0 obj\n(', PROSE, ')\nendobj\n')],
  'a sound without NULs in its samples': [
    'a Sun audio file',
    bytes('.snd', hex('00000018 ffffffff 00000001 00001f40 00000001'), PROSE),
  ],
  'a stored ZIP member': ['a file in the ZIP format', bytes('PK\x03\x04', PROSE)],
  'a header of two integers': ['binary data', bytes(hex('01000000 c8000000'), PROSE)],
  'a name and one integer': ['binary data', bytes('NOTES', hex('0100'), PROSE)],
  'a header without a NUL': ['binary data', bytes('NOTES', hex('010203'), PROSE)],
  'a name and a version before a text': ['binary data', bytes('NOTES', hex('0002 0100'), PROSE)],
  'fields that are padded with NULs': ['binary data', bytes(`${padded('Müller', 16)}${padded('Köln', 16)}`.repeat(99))],
  'a page of transaction flags': ['binary data', bytes(padded(`@${'U'.repeat(180)}`, 8192))],
  'a full page of flags': ['binary data', bytes(`${'U'.repeat(60)}\x95YeV`.repeat(128))],
  'an array of 16-bit numbers': [
    'binary data',
    Buffer.from(Uint16Array.from({ length: 999 }, (_, at) => 0xe0 + (at % 13)).buffer),
  ],
  'numbers that start as UTF-16 may': ['binary data', bytes('é\0 \0'.repeat(200), '\0\0\0\0é\0'.repeat(200))],
  'raw pixels': ['binary data', bytes('\xd6\xd6\xd6\xd6\xf5\xf5\xf5444\xe1\xe1\xe1\xe1\xf3!'.repeat(20))],
};

const WITH_LENGTHS = {
  'a web archive': `WARC/1.0\r\nWARC-Type: resource\r\nContent-Length: ${PROSE.length}\r\n\r\n${PROSE}\r\n\r\n`,
  'an HTTP message': `HTTP/1.1 200 OK\r\nContent-Length: ${PROSE.length}\r\n\r\n${PROSE}`,
  'a Subversion dump': `SVN-fs-dump-format-version: 2\n\nNode-path: a\nContent-length: ${PROSE.length}\n\n${PROSE}`,
  'a Subversion property file': `K 7\nsvn:log\nV ${LINE.length}\n${LINE}\nEND\n`,
  'a Git fast-import stream': `blob\nmark :1\ndata ${PROSE.length}\n${PROSE}\n`,
  'a file of MARC or other ISO 2709 records':
    '00060nam  2200037   4500245002200000\x1e10\x1faLe café de la été\x1e\x1d',
  'a series of netstrings': `4:café,${LINE.length}:${LINE},`,
  'a torrent or other bencoded data': 'd4:name4:café4:sizei5ee',
  'a Redis command log': `*3\r\n$3\r\nSET\r\n$1\r\na\r\n$${LINE.length}\r\n${LINE}\r\n`,
  'a PostScript file': `%!PS-Adobe-3.0\n%%BeginBinary: ${PROSE.length}\n${PROSE}%%EndBinary\n`,
  'an RTF document': `{\\rtf1\\ansi\\ansicpg1252 {\\pict\\bin${PROSE.length} ${PROSE}}}`,
  'a shell archive': `#!/bin/sh\n# This is a shell archive.\ncat > a <<E\n${PROSE}E\ntest ${PROSE.length} -eq \`wc -c < a\`\n`,
};

module.exports = { BINARY, PROSE, WITH_LENGTHS, bytes };
