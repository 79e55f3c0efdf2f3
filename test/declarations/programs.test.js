// A program must read the same text from a file after its conversion as before, and not if the declaration is left.
const lite = require('iconv-lite');
const { convert } = require('./readers/convert');
const { describeWith, Folder } = require('./readers/programs');

const folder = new Folder();
afterAll(() => folder.remove());

const WORDS = {
  latin1: 'schön',
  'iso-8859-15': 'œuvre',
  cp932: '①髙',
  cp936: '镕',
  cp949: '똠',
  cp950: '恒€',
  cp874: '€ก',
  macintosh: 'schön',
};
const LEGACY = ['cp932', 'cp936', 'cp949', 'cp950', 'cp874', 'macintosh'];

const output =
  (command, ...args) =>
  (file) =>
    folder.run(command, [...args, file]).stdout;
const python = output('python3');
const ruby = output('ruby');
const xmllint = output('xmllint', '--xpath', 'string(/a)');
const preconv = (file) =>
  output('preconv')(file).replace(/\\\[u(\w+)\]/g, (_, hex) => String.fromCodePoint(parseInt(hex, 16)));
const emacs = (file) => folder.run('emacs', ['-Q', '--batch', file, '--eval', '(princ (buffer-string))']).stdout;
/** What Vim saves, in the charset that the file is in. */
function vim(file, charset) {
  const settings = 'set enc=utf-8 modeline modelines=5 fencs=utf-8,latin1';
  folder.run('vim', ['-u', 'NONE', '-i', 'NONE', '-Nes', '--cmd', settings, '-c', 'w! saved', '-c', 'q!', file]);
  return lite.decode(folder.read('saved', null), charset);
}
const HYPHENATE = `
import ctypes, sys
library = ctypes.CDLL('libhyphen.so.0')
library.hnj_hyphen_load.restype = ctypes.c_void_p
patterns = library.hnj_hyphen_load(sys.argv[1].encode())
# The name follows four bytes of settings, a pointer and two numbers.
charset = ctypes.string_at(patterns + 24).decode()
word = 'schönheit'.encode(charset)
marks = ctypes.create_string_buffer(64)
unused = [ctypes.byref(ctypes.c_void_p()) for _ in range(3)]
library.hnj_hyphen_hyphenate2(ctypes.c_void_p(patterns), word, len(word), marks, None, *unused)
print('schön' if b'1' in marks.value else '')`;
const MAILBOX = `
import mailbox, sys
print(*(m.get_payload(decode=True).decode(m.get_content_charset()).strip() for m in mailbox.mbox(sys.argv[1])))`;
const message = (separator, charset, body) =>
  `${separator}\nSubject: a\nContent-Type: text/plain; charset=${charset}\n\n${body}\n\n`;
const FILLER = 'int a;\n'.repeat(2000);

/** Each: a file, its text with % for a word, and how it is read. It is in Latin-1 unless a charset follows. */
const TO_UTF8 = {
  python3: [
    ['a.py', '# -*- coding: iso-latin-1-unix -*-\nprint("%")\n', python],
    [
      'a.mbox',
      message('From ', 'iso-2022-jp', '\x1b$B$"\x1b(B') + message('From a at example.org  Mon', 'latin1', '%'),
      (file) => output('python3', '-c', MAILBOX)(file).split('あ')[1],
    ],
    ['hyph_de.dic', 'ISO8859-1\nön1h\n', output('python3', '-c', HYPHENATE)],
  ],
  ruby: [['a.rb', '# ENCODING: ISO-8859-1\nputs "%".encode("UTF-8")\n', ruby]],
  emacs: [
    ['a.el', ';; -*- coding: iso-latin-9 -*-\n%\n', emacs, 'iso-8859-15'],
    ['a.c', '// vim: fileencoding=latin1 -*- coding: latin-1 -*-\n%\n', emacs],
    ['b.c', `%\n${FILLER}/* Local Variables: */\n/* coding: iso-latin-1 */\n/* End: */\n`, emacs],
  ],
  vim: [
    ['a.c', '%\n\n// vim: set fenc=latin1 :\n', vim],
    ['b.c', `%\n${FILLER}// vim: fenc=latin1\n`, vim],
  ],
  preconv: [['a.1', `'\\" -*- coding: latin-1 -*-\n.TH A 1\n%\n`, preconv]],
  pod2text: [['a.pod', '=encoding latin1\n\n=head1 A\n\n%\n', output('pod2text', '--utf8')]],
  makeinfo: [
    [
      'a.texi',
      '\\input texinfo\n@documentencoding ISO-8859-1\n@node Top\n%\n@bye\n',
      (file) => {
        folder.run('makeinfo', ['--docbook', '-o', 'a.out', file]);
        return output('xmllint', '--nonet', '--xpath', 'string(/)')('a.out');
      },
    ],
  ],
};

for (const [program, cases] of Object.entries(TO_UTF8)) {
  describeWith(program)(program, () => {
    test.each(cases.map(([file, text, read, from = 'latin1']) => ({ file, text, read, from })))(
      'reads $file as before',
      ({ file, text, read, from }) => {
        const before = lite.encode(text.replace('%', WORDS[from]), from);
        const isRead = (bytes, charset) => {
          folder.write(file, bytes);
          return Boolean(read(file, charset)?.includes(WORDS[from]));
        };
        const [after, stale] = [false, true].map((keepsDeclaration) =>
          convert(before, file, { from, keepsDeclaration }),
        );
        expect([isRead(before, from), isRead(after, 'utf-8'), isRead(stale, 'utf-8')]).toEqual([true, true, false]);
      },
    );
  });
}

const PARSE = `class Parse {
  public static void main(String[] files) throws Exception {
    var parser = javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder();
    for (var file : files) System.out.println(parser.parse(file).getDocumentElement().getTextContent());
  }
}`;
function java(files) {
  folder.write('Parse.java', PARSE);
  return folder.output('java', ['-XX:TieredStopAtLevel=1', 'Parse.java', ...files]);
}
const each = (read) => (files) => files.map(read).join('');

for (const [program, extension, text, read] of [
  ['python3', 'py', '# -*- coding: utf-8-unix -*-\nprint("%")\n', each(python)],
  ['ruby', 'rb', '# encoding: utf-8\nputs "%".encode("UTF-8")\n', each(ruby)],
  ['xmllint', 'xml', '<?xml version="1.0" encoding="utf-8"?><a>%</a>', each(xmllint)],
  ['xmllint', 'xml', "<?xml version='1.0'?><a>%</a>", each(xmllint)],
  ['java', 'xml', '<?xml version="1.0"?><a>%</a>', java],
]) {
  describeWith(program)(program, () => {
    test(`reads ${JSON.stringify(text)} in each code page`, () => {
      const files = LEGACY.map((to) => {
        const file = `to-${to}.${extension}`;
        folder.write(file, convert(Buffer.from(text.replace('%', WORDS[to])), file, { from: 'utf-8', to }));
        return file;
      });
      expect(read(files)).toBe(LEGACY.map((to) => `${WORDS[to]}\n`).join(''));
    });
  });
}

describeWith('python3')('python3', () => {
  test('gives a string the same value after it has left Shift_JIS', () => {
    const before = Buffer.from('# coding: shift_jis\nprint(ascii("\x81\x60\x81\x7c\x81\x5f"))\n', 'latin1');
    const values = [before, convert(before, 'a.py', { from: 'shift_jis' })].map((bytes) => {
      folder.write('a.py', bytes);
      return python('a.py');
    });
    expect(values).toEqual(Array(2).fill("'\\u301c\\u2212\\uff3c'\n"));
  });
});

const CATALOGUE = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgid "a"\nmsgstr "é"\n';

for (const [program, file, text, options, reason] of [
  ['perl', 'a.pl', 'use strict; use utf8;\nprint "é";\n', { to: 'latin1' }, 'use utf8'],
  ['python3', 'a.py', 'print("é")\n', { to: 'latin1' }, 'without a coding comment'],
  ['ruby', 'a.rb', 'puts "é"\n', { to: 'latin1' }, 'without a coding comment'],
  ['xmllint', 'a.xml', '<a>é</a>', { to: 'latin1' }, 'without a declaration'],
  ['msgfmt', 'a.po', CATALOGUE, { hasBom: true }, 'rejects a BOM'],
  ['sh', 'a.sh', '#!/bin/sh\necho é\n', { hasBom: true }, '#! line'],
]) {
  describeWith(program)(program, () => {
    test(`would fail on ${file} after ${JSON.stringify(options)}, which is refused`, () => {
      const run = (keepsDeclaration) =>
        convert(Buffer.from(text), file, { from: 'utf-8', ...options, keepsDeclaration });
      const complaints = [text, run(true)].map((bytes) => {
        folder.write(file, bytes);
        return folder.run(program, [file]).stderr !== '';
      });
      expect(complaints).toEqual([false, true]);
      expect(() => run(false)).toThrow(reason);
    });
  });
}
