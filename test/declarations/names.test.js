// Each program decodes every character that we would write under each name that we would give it.
const { decode, encode } = require('ucodec');
const { standard } = require('../support/oracles');
const modules = require('./readers/modules');
const { MariaDb, Postgres, useServer } = require('./readers/databases');
const decoders = require('./readers/decoders');
const { describeWith, Folder } = require('./readers/programs');

const { defaultNames, misreadBy } = modules;

const numbered = (prefix, numbers) => numbers.split(' ').map((number) => prefix + number);
const COMMON = ['windows-1252', 'windows-1251', 'iso-8859-2', 'cp932', 'cp936', 'cp949', 'cp950', 'euc-jp'];
const TARGETS = [
  ...numbered('iso-8859-', '1 2 3 4 5 6 7 8 9 10 11 13 14 15 16'),
  ...numbered('windows-', '874 1250 1251 1252 1253 1254 1255 1256 1257 1258'),
  ...numbered('cp', '437 720 737 775 850 852 855 857 858 860 861 862 863 864 865 866 869 932 936 949 950'),
  ...'koi8-r koi8-u koi8-t tis-620 macintosh maccenteuro hp-roman8 pt154 viscii'.split(' '),
  ...'euc-jp iso-2022-jp gb18030 big5 johab'.split(' '),
];

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at));
const CHARACTERS = ['\\', '~', ...range(0xa0, 0xd7ff), ...range(0xf900, 0xfffc), ...range(0x20000, 0x20100)];

const repertoires = new Map();
function repertoireOf(to) {
  if (!repertoires.has(to)) {
    const back = decode(encode(CHARACTERS.join('\n'), to), to).split('\n');
    repertoires.set(
      to,
      CHARACTERS.filter((character, at) => back[at] === character),
    );
  }
  return repertoires.get(to);
}

/** JIS and Microsoft map these signs differently, and preconv writes the soft hyphen as groff's own escape. */
const SAME = { '〜': '～', '‖': '∥', '−': '－', '¢': '￠', '£': '￡', '¬': '￢', '—': '―', '・': '·', '\\%': '\xad' };
const isSame = (a, b) => a === b || (SAME[a] ?? a) === (SAME[b] ?? b);

function casesOf(naming, tableOf = (name) => naming.targetTable(name)) {
  return TARGETS.flatMap((to) => {
    const charset = defaultNames.get(to);
    const name = naming.spell({ charset, name: to, names: defaultNames }, 'old');
    if (name === undefined) return [];
    const search = misreadBy(tableOf(name), charset);
    return { to, name, allowed: repertoireOf(to).filter((character) => !search?.firstIn(character)) };
  });
}

function expectAllRead(cases, read) {
  const texts = read(cases.map(({ to, name, allowed }) => [name, encode(`${allowed.join('\n')}\n`, to)]));
  const misread = cases.flatMap(({ to, name, allowed }, at) => {
    const lines = texts[at].split('\n');
    const wrong = allowed.filter((character, line) => !isSame(character, lines[line]));
    return wrong.length > 0 ? `${to} as ${name}: ${wrong.slice(0, 20).join('')}` : [];
  });
  expect(misread).toEqual([]);
  const share = ({ to, allowed }) => allowed.length / repertoireOf(to).length;
  const wide = cases.filter((one) => share(one) > 0.9).map(({ to }) => to);
  expect(COMMON.filter((to) => !wide.includes(to))).toEqual([]);
}

test('a browser reads all that is written for it', () => {
  const read = ([name, bytes]) => new standard.TextDecoder(name).decode(bytes);
  expectAllRead(casesOf(modules.WEB), (pairs) => pairs.map(read));
});

const folder = new Folder();
afterAll(() => folder.remove());

for (const [program, naming] of [
  ['python3', 'PYTHON'],
  ['ruby', 'RUBY'],
  ['perl', 'POD'],
  ['java', 'JAVA'],
  ['preconv', 'ROFF'],
  ['iconv', 'GETTEXT_NAMES'],
]) {
  describeWith(program)(program, () => {
    test('reads all that is written for it', () => {
      expectAllRead(casesOf(modules[naming]), (pairs) => decoders[program](folder, pairs));
    });
  });
}

for (const [program, naming] of [
  ['emacs', 'EMACS'],
  ['vim', 'VIM_NAMES'],
]) {
  describeWith(program)(program, () => {
    test('knows each name', () => {
      // Editors have tables of their own, so a few letters have to do.
      const lettersOf = (to) => (defaultNames.get(to).hasLeads ? /中/ : /[é-üа-яα-ωא-תก-ฮب-غ]/);
      const sampleOf = (to) => repertoireOf(to).filter((character) => lettersOf(to).test(character));
      const cases = casesOf(modules[naming], () => ({ name: 'utf-8' })).map(({ to, name }) => ({
        to,
        name,
        text: `${sampleOf(to).join('')}.\n`,
      }));
      const texts = decoders[program](
        folder,
        cases.map(({ to, name, text }) => [name, encode(text, to)]),
      );
      expect(cases.filter(({ text }, at) => texts[at] !== text).map(({ name }) => name)).toEqual([]);
      expect(cases.map(({ to }) => to)).toEqual(expect.arrayContaining(COMMON));
    });
  });
}

for (const [program, Server, naming, decoder] of [
  ['mariadbd', MariaDb, modules.MYSQL, decoders.mariadb],
  ['pg_lsclusters', Postgres, modules.POSTGRES, decoders.postgres],
]) {
  describeWith(program)(Server.name, () => {
    const server = useServer(Server);

    test('reads all that is written for it', () => {
      expectAllRead(casesOf(naming), (pairs) => decoder(server(), pairs));
    });

    test('and we read the same character from each code that it knows', () => {
      const names = [...new Set(casesOf(naming).map(({ name }) => name))];
      names.push(...(Server === MariaDb ? ['sjis', 'ujis', 'gb2312', 'dec8'] : ['EUC_CN', 'EUC_KR']));
      const bytes = range(0x80, 0xff);
      const pairs = range(0x81, 0xfe).flatMap((lead) => range(0x40, 0xfe).map((trail) => lead + trail));
      const cases = names.map((name) => {
        const table = naming.sourceTable(name);
        const codes = defaultNames.get(naming.meaning(name)).hasLeads ? pairs : bytes;
        return { name, table, codes, input: Buffer.from(`${codes.join('\n')}\n`, 'latin1') };
      });
      const texts = decoder(
        server(),
        cases.map(({ name, input }) => [name, input]),
      );
      const differing = cases.flatMap(({ name, table, codes, input }, at) => {
        const [ours, its] = [decode(input, table.name, table), texts[at]].map((text) => text.split('\n'));
        // The full-width backslash is read as itself, so that it escapes nothing. Private characters and ㉾ are refused.
        const isKnown = (text) => /^[^?\ufffd\\㉾\ue000-\uf8ff]$/u.test(text);
        const wrong = codes.filter((_, line) => isKnown(its[line]) && its[line] !== ours[line]);
        if (its.filter(isKnown).length < 40) return `${name} is unknown`;
        return wrong.length > 0
          ? `${name}: ${wrong.length} ${Buffer.from(wrong.slice(0, 9).join(''), 'latin1').toString('hex')}`
          : [];
      });
      expect(differing).toEqual([]);
    });
  });
}
