// The EBCDIC bytes are those that glibc's iconv writes.
const { encode } = require('ucodec');
const { onPosix, useSandboxes } = require('../cli/sandbox');
const { hex } = require('../support/bytes');

const sandbox = useSandboxes();

const COPYBOOK = ['01 ACCOUNT.', '05 ACCOUNT-ID PIC 9(4).', '05 OWNER PIC X(6).', '05 BALANCE PIC S9(3)V99 COMP-3.'];
const RECORD = 'f0f0f4f2 e99653404040 02550d';
const LINE = '{"ACCOUNT-ID":"42","OWNER":"Zoë","BALANCE":"-25.50"}\n';
const CALL = 'records -f ibm037 --layout layout';

function run(flags, data, layout = COPYBOOK.join('\n')) {
  return sandbox({ layout, data }).ucodec(`${CALL} ${flags} data`);
}

test('a file or standard input becomes JSON lines, by a copybook or by the JSON that it prints', () => {
  const box = sandbox({ layout: COPYBOOK.join('\n'), data: hex(RECORD + RECORD) });
  expect(box.ucodec(`${CALL} data`)).toMatchObject({ status: 0, stdout: LINE + LINE, stderr: '' });
  box.write('layout', `\ufeff${box.ucodec('records --layout layout --print-layout').stdout}`);
  expect(box.ucodec(CALL, { input: hex(RECORD) })).toMatchObject({ status: 0, stdout: LINE });
});

test.each([
  ['EBCDIC cards', encode(COPYBOOK.map((line) => `       ${line}`.padEnd(72) + '00000100').join(''), 'ibm037')],
  ['EBCDIC lines', encode(COPYBOOK.join('\x85'), 'ibm037')],
  ['UTF-16', encode(COPYBOOK.join('\r\n'), 'utf-16')],
  ['Latin-1', Buffer.from(['* Kontoübersicht', ...COPYBOOK].join('\n'), 'latin1')],
])('the copybook may be in %s', (_, layout) => {
  expect(run('', hex(RECORD), layout).stdout).toBe(LINE);
});

test('in CSV a text that starts like a formula stays text, and a negative number stays a number', () => {
  const texts = ['=1+1', '-2', '@a', ' +b', 'a,"b"', 'a;=b', 'a\nb'];
  const data = Buffer.concat(
    texts.map((text) => Buffer.concat([encode(`0001${text.padEnd(6)}`, 'ibm037'), hex('00100d')])),
  );
  const cells = ["'=1+1", "'-2", "'@a", "' +b", '"a,""b"""', '"a;=b"', '"a\nb"'];
  expect(run('--csv', data).stdout).toBe(
    `ACCOUNT-ID,OWNER,BALANCE\n${cells.map((cell) => `1,${cell},-1.00\n`).join('')}`,
  );
});

test('control characters are escaped in JSON, and bytes are hexadecimal', () => {
  expect(run('', hex('1527 41100000'), '01 R. 05 T PIC XX. 05 F COMP-1.').stdout).toBe(
    '{"T":"\\u0085\\u001b","F":"41100000"}\n',
  );
});

test('a bad record ends the output with status 1 and its place, unless a policy says otherwise', () => {
  const data = hex(`${RECORD} f0f0f0f1 404040404040 404040`);
  const stderr = expect.stringMatching(/^ucodec: data: In field BALANCE of record 1: .*byte 23.*--allow-blank/);
  expect(run('', data)).toMatchObject({ status: 1, stdout: LINE, stderr });
  expect(run('--allow-blank', data)).toMatchObject({
    status: 0,
    stdout: `${LINE}{"ACCOUNT-ID":"1","OWNER":"","BALANCE":""}\n`,
  });
});

test('length words are never read as data unasked', () => {
  const data = hex(`00110000 ${RECORD}`.repeat(13));
  expect(run('', data)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('--framing rdw') });
  expect(run('--framing rdw', data).stdout).toBe(LINE.repeat(13));
});

test('--choose picks a redefinition by a field, and CSV has the columns of every kind', () => {
  const layout = '01 HEAD. 05 KIND PIC 99. 05 TITLE-TEXT PIC XX. 01 BODY. 05 PIC XX. 05 N PIC S999 COMP-3.';
  const data = hex('f0f1c1c2 f0f2123d');
  expect(run('--choose KIND=02:BODY --csv', data, layout)).toMatchObject({
    stdout: 'KIND,TITLE-TEXT,N\n1,AB,\n,,-123\n',
    stderr: '',
  });
  expect(run('', data, layout).stderr).toContain('such as BODY, pass --choose');
});

test.each([
  ['--framing vb', undefined, '--framing must be'],
  ['--choose X', undefined, '--choose must be'],
  ['--choose X=1:Y', undefined, 'FIELD of the layout'],
  ['--record-length 5', undefined, 'only 5 bytes'],
  ['-f nothing', undefined, 'not recognized'],
  ['--layout missing', undefined, 'missing: No such file'],
  ['', '01 R.\nCOPY X.', 'layout: In line 2'],
  ['', '{"fields":', 'JSON'],
])('a wrong call has status 2: %s %s', (flags, layout, message) => {
  expect(run(flags, hex(RECORD), layout)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

onPosix('it stops quietly when its reader has had enough', () => {
  const box = sandbox({ layout: COPYBOOK.join('\n'), data: hex(RECORD.repeat(20_000)) });
  expect(box.shell(`ucodec ${CALL} data | head -n 1`)).toMatchObject({ stdout: LINE, stderr: '' });
});
