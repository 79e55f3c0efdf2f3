// A format's own tool must read the right text from an edited file.
const lite = require('iconv-lite');
const { DeclarationEditor } = require('./readers/modules');
const { describeWith, Folder } = require('./readers/programs');

const folder = new Folder();
afterAll(() => folder.remove());

const run = (command, args, input = '') => folder.run(command, args, { input });
const read = (name) => folder.read(name);
const write = (name, bytes) => folder.write(name, bytes);

const WORDS = { 'utf-8': 'schön', 'windows-1252': 'schön', 'iso-8859-2': 'žluťoučký', 'windows-1251': 'слово' };

/** Each file declares a charset that it is not in. `shown` is what the tool makes of it, and must have `expected`. */
const TOOLS = {
  msgfmt: {
    file: 'a.po',
    text: (word) => `msgid ""\nmsgstr "Content-Type: text/plain; charset=KOI8-R\\n"\n\nmsgid "a"\nmsgstr "${word}"\n`,
    shown: () => run('msgfmt', ['a.po']).stderr || run('msgconv', ['-t', 'UTF-8', 'a.po']).stdout,
  },
  hunspell: {
    file: 'a.aff',
    targets: ['utf-8', 'iso-8859-2', 'windows-1251'],
    text: (word) => `SET ISO8859-1\nSFX S Y 1\nSFX S 0 ${word} .\n`,
    shown(word, to) {
      write('a.dic', lite.encode(`1\n${word}/S\n`, to));
      return run('hunspell', ['-i', 'UTF-8', '-d', './a', '-a'], `${word}${word} ${word}${word}${word}\n`).stdout;
    },
    expected: () => /^[*+].*\n[&#]/m,
  },
  vim: {
    file: 'a.vim',
    text: (word) => `scriptencoding koi8-r\ncall writefile(['${word}'], 'out')\nquit\n`,
    shown: () =>
      run('vim', ['-u', 'NONE', '-i', 'NONE', '-es', '--cmd', 'set enc=utf-8', '-S', 'a.vim']) && read('out'),
  },
  'x86_64-w64-mingw32-windres': {
    file: 'a.rc',
    targets: ['utf-8', 'windows-1252', 'windows-1251'],
    text: (word) => `#pragma code_page(1253)\nSTRINGTABLE { 1 "${word}" }\n`,
    shown() {
      run('x86_64-w64-mingw32-windres', ['--preprocessor=cat', 'a.rc', 'a.res']);
      return folder.read('a.res', 'utf16le');
    },
  },
  ofxdump: {
    file: 'a.ofx',
    targets: ['utf-8'],
    text: (word) =>
      'OFXHEADER:100\nDATA:OFXSGML\nVERSION:102\nSECURITY:NONE\nENCODING:USASCII\nCHARSET:1252\nCOMPRESSION:NONE\n\n' +
      `<OFX>\n<SIGNONMSGSRSV1><SONRS><STATUS><CODE>0<SEVERITY>INFO<MESSAGE>${word}\n</STATUS>` +
      '<DTSERVER>20010101<LANGUAGE>ENG</SONRS></SIGNONMSGSRSV1></OFX>\n',
    shown: () => run('ofxdump', ['a.ofx']).stdout,
  },
  latex: {
    file: 'a.tex',
    targets: ['utf-8', 'windows-1252', 'iso-8859-2'],
    text: () =>
      '\\documentclass{article}\\usepackage[cp437]{inputenc}\\begin{document}\n' +
      '\\setbox0\\hbox{ö}\\showboxbreadth9\\showboxdepth9\\showbox0\n\\end{document}\n',
    shown: () => run('latex', ['-interaction=batchmode', 'a.tex']) && read('a.log'),
    expected: () => /\^\^\?\n.*accent\)\n.* o\n/,
  },
};

for (const [tool, { file, text, shown, targets, expected = (word) => word }] of Object.entries(TOOLS)) {
  describeWith(tool)(tool, () => {
    test.each(targets ?? Object.keys(WORDS))('reads %s once it is declared, and not before', (to) => {
      const word = WORDS[to];
      const bytes = lite.encode(text(word), to);
      write(file, bytes);
      expect(shown(word, to)).not.toMatch(expected(word));
      write(file, Buffer.concat(new DeclarationEditor(to, { fileName: file }).pass(bytes, true)));
      expect(shown(word, to)).toMatch(expected(word));
    });
  });
}
