// A converted dump must give the database what the original gave it.
const lite = require('iconv-lite');
const { convert } = require('./readers/convert');
const { MariaDb, Postgres, useServer } = require('./readers/databases');
const { describeWith } = require('./readers/programs');

const latin1 = (text) => Buffer.from(text, 'latin1');

describeWith('mariadbd', 'mariadb-dump')('MariaDB', () => {
  const server = useServer(MariaDb);
  const FRESH = 'DROP DATABASE IF EXISTS d; CREATE DATABASE d CHARSET utf8mb4; USE d;\n';
  const load = (dump) => server().query(Buffer.concat([latin1(FRESH), dump, latin1('\nSELECT HEX(a) FROM t;')]));
  const dumpOf = (statements, charset, ...args) => {
    server().query(FRESH + statements);
    return server().dump(`--default-character-set=${charset}`, ...args, 'd');
  };

  test.each([
    ['sjis', '8160817C815F82A0', 'shift_jis'],
    ['ujis', 'A1C1A1DDA4A2', 'euc-jp'],
    ['gb2312', 'A1A4D6D0', 'gb18030'],
    ['big5', 'A145A4A4', 'big5'],
    ['greek', 'A2E1', 'windows-1253'],
    ['latin1', '92E9', 'iso-8859-1'],
  ])('keeps %s %s, which the default table would lose', (charset, hex, from) => {
    const dump = dumpOf(`CREATE TABLE t (a text) CHARSET ${charset}; INSERT INTO t VALUES (X'${hex}');`, charset);
    expect(load(convert(dump, 'a.sql', { from }))).toBe(`${hex}\n`);
    const naive = lite.decode(dump, from).replace(`NAMES ${charset}`, 'NAMES utf8mb4');
    expect(server().send(`${FRESH}${naive}\nSELECT HEX(a) FROM t;`).stdout).not.toBe(`${hex}\n`);
  });

  const WITH_BLOB =
    "CREATE TABLE t (`b,(` text, a blob, KEY (a(1))); INSERT INTO t VALUES ('é', 'a'), ('é,(', X'E9FF');";

  test.each([[[]], [['--complete-insert']], [['--compact', '--skip-quote-names', '--skip-extended-insert']]])(
    'a BLOB is refused in a dump made with %j, and converts with --hex-blob',
    (args) => {
      const statements = args.length > 1 ? WITH_BLOB.replace('`b,(`', 'b') : WITH_BLOB;
      const dump = dumpOf(statements, 'latin1', ...args);
      expect(() => convert(dump, 'a.sql', { from: 'latin1' })).toThrow('binary data for the column t.a');
      const inHex = dumpOf(statements, 'latin1', '--hex-blob', ...args);
      expect(load(convert(inHex, 'a.sql', { from: 'latin1' }))).toBe('61\nE9FF\n');
    },
  );

  test('a BLOB stands in the way of a repair too', () => {
    const dump = dumpOf(WITH_BLOB.replace("'é,(', X'E9FF'", "'un cafÃ© noir', 'un cafÃ© noir'"), 'utf8mb4');
    expect(() => convert(dump, 'a.sql', { from: 'utf-8', change: 'text' })).toThrow('binary data');
  });

  test('a BLOB is known by its control characters in a dump without tables', () => {
    const dump = dumpOf("CREATE TABLE t (a blob); INSERT INTO t VALUES (X'FFD8FFE00010');", 'latin1', '-t');
    expect(() => convert(dump, 'a.sql', { from: 'latin1' })).toThrow('seems to be binary data');
  });

  test('Cyrillic that was kept in a latin1 table is refused until the table can hold it', () => {
    const dump = dumpOf("CREATE TABLE t (a text) CHARSET latin1; INSERT INTO t VALUES (X'E4E0');", 'latin1');
    expect(() => convert(dump, 'a.sql', { from: 'cp1251' })).toThrow("'д' (U+0434) for the column t.a");
    const mended = latin1(dump.toString('latin1').replace(/CHARSET=latin1 COLLATE=\w+/, 'CHARSET=utf8mb4'));
    expect(load(convert(mended, 'a.sql', { from: 'cp1251' }))).toBe('D0B4D0B0\n');
  });

  test.each(['charset latin1', '\\C latin1', '/*!\\C latin1 */;', "SET NAMES 'latin1';"])('follows %s', (command) => {
    const dump = latin1(`${command}\nCREATE TABLE t (a text); INSERT INTO t VALUES ('é');`);
    expect([load(dump), load(convert(dump, 'a.sql', { from: 'latin1' }))]).toEqual(['C3A9\n', 'C3A9\n']);
    expect(load(convert(dump, 'a.sql', { from: 'latin1', keepsDeclaration: true }))).not.toBe('C3A9\n');
  });

  test.each(["_utf8mb4'é'", '_utf8 "é"', "N'é'"])('%s is UTF-8 in any dump, so it is refused', (string) => {
    const dumpIn = (name) =>
      Buffer.from(`SET NAMES ${name}; CREATE TABLE t (a text); INSERT INTO t VALUES (${string});`);
    expect(load(dumpIn('latin1'))).toBe('C3A9\n');
    expect(() => convert(dumpIn('latin1'), 'a.sql', { from: 'latin1', isForced: true })).toThrow('string marked');
    expect(() => convert(dumpIn('utf8'), 'a.sql', { from: 'utf-8', to: 'latin1' })).toThrow('string marked');
    expect(convert(dumpIn('utf8'), 'a.sql', { from: 'utf-8', change: 'text' })).toEqual(dumpIn('utf8'));
  });
});

describeWith('pg_lsclusters', 'psql')('PostgreSQL', () => {
  const server = useServer(Postgres);

  test.each([
    ['EUC_CN', 'a1a4a1aad6d0', 'gbk'],
    ['LATIN1', '92e9', 'windows-1252'],
    ['EUC_JP', 'a1c1ada1a4a2', 'euc-jp'],
  ])('keeps %s %s', (encoding, hex, from) => {
    const name = encoding.toLowerCase();
    const use = `\\connect ${name}\n`;
    server().query(`CREATE DATABASE ${name} ENCODING '${encoding}' TEMPLATE template0;\n${use}
      CREATE TABLE t AS SELECT convert_from('\\x${hex}', '${encoding}') AS a;`);
    const dump = server().dump('--clean', '-E', encoding, name);
    const shown = latin1(`SELECT encode(convert_to(a, '${encoding}'), 'hex') FROM public.t;`);
    const output = convert(dump, 'a.sql', { from });
    expect(String(output)).toContain("client_encoding = 'UTF8'");
    expect(
      server()
        .query(Buffer.concat([latin1(use), output, shown]))
        .trim(),
    ).toBe(hex);
  });

  test.each(['LATIN1', 'latin1', 'WIN1252'])("takes what SET NAMES '%s' becomes", (name) => {
    const script = latin1(`SET NAMES '${name}';\nSELECT ascii('é');\n`);
    expect([script, convert(script, 'a.sql', { from: 'latin1' })].map((sql) => server().query(sql))).toEqual([
      '233\n',
      '233\n',
    ]);
  });
});
