// A plain mapping file is enough to add a charset. The generator runs here on a copy of what it reads and writes.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const HEADER = '# Names: x-sample sample-8\n# Purpose: Greek\n';
let copy;

beforeAll(() => {
  copy = fs.mkdtempSync(path.join(os.tmpdir(), 'ucodec-tables-'));
  for (const part of [
    'scripts/data-file',
    'scripts/tables',
    'src-native/charsets/generated',
    'lib/charsets/generated',
    'docs/encodings.md',
  ]) {
    fs.cpSync(path.join(__dirname, '../..', part), path.join(copy, part), { recursive: true });
  }
});

afterAll(() => fs.rmSync(copy, { recursive: true }));

const read = (file) => fs.readFileSync(path.join(copy, file), 'utf8');

function generate(mappings, ...flags) {
  fs.writeFileSync(path.join(copy, 'scripts/tables/mappings/sample.txt'), mappings);
  const words = [require.resolve('tsx/cli'), 'scripts/tables/generate.ts', ...flags];
  return spawnSync(process.execPath, words, { cwd: copy, encoding: 'utf8' });
}

test('a new file fails the check until the tables are made, and then has a record, names and a purpose', () => {
  const lines = [
    '0x41-0x43\t0x0391 # Alpha',
    '0x8140 0x61+0x301',
    '0x44 0x391 read-only',
    '0x41 0x41 write-only',
    '0xFF',
  ];
  const file = `\ufeff${HEADER}${lines.join('\n')}\n\x1a`.replaceAll('\n', '\r\n');
  expect(generate(file, '--check')).toMatchObject({ status: 1, stderr: expect.stringContaining('added-records.txt') });
  expect([generate(file).status, generate(file, '--check').status]).toEqual([0, 0]);
  expect(read('src-native/charsets/generated/added-records.txt')).toContain(
    'x-sample\nengine table\nleads 81\ndecode-only 44\nencode-only 41=41\ndecode 41=391*3,391 8140=61+301\n',
  );
  expect(read('docs/encodings.md')).toContain('| `x-sample` | `sample-8` |');
  expect(read('lib/charsets/generated/purposes.ts')).toContain('["Greek","x-sample"]');
});

test.each([
  [`${HEADER}0x41 A`, 'sample.txt:3: expected a code and a code point'],
  [`${HEADER}0x41 0x41\n0x41 0x42`, 'sample.txt:4: 41 is mapped twice'],
  [`${HEADER}0x41 0xD800`, 'sample.txt:3: 41 does not map to a character'],
  [`${HEADER}0x814040 0x41`, 'sample.txt: 814040 cannot be read'],
  ['0x41 0x41', 'sample.txt: a line "# Names: ..." is missing'],
  ['# Names: Latin-1\n# Purpose: Greek\n0x41 0x41', 'Latin-1 is already a name of iso-8859-1'],
])('%j is refused: %s', (file, message) => {
  expect(generate(file)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test("the check notices an edit to the peers' tables, and one to the code that made them", () => {
  const edited = ['src-native/charsets/generated/records.txt', 'scripts/tables/dialects/windows.ts'];
  for (const file of edited) fs.appendFileSync(path.join(copy, file), '// An edit.\n');
  const { status, stderr } = generate(`${HEADER}0x41 0x41`, '--check');
  expect([status, edited.filter((file) => stderr.includes(`${file} has changed`))]).toEqual([1, edited]);
});
