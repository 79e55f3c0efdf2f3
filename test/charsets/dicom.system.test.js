// DICOM's code extensions, held against Debian's python3-pydicom and its sample files.
const { execFileSync } = require('node:child_process');
const { decode, encode } = require('ucodec');
const { hex, toHex } = require('../support/bytes');
const { fc } = require('../support/properties');

const python = (program, input) =>
  JSON.parse(execFileSync('/usr/bin/python3', ['-W', 'ignore', '-c', program], { input: JSON.stringify(input) }));

const READ_SAMPLES = `
import json, pydicom, pydicom.data
rows = []
for path in pydicom.data.get_charset_files('chr*.dcm'):
    file = pydicom.dcmread(path)
    if 'PatientName' in file:
        raw = file.get_item('PatientName').value
        terms = file.SpecificCharacterSet
        rows.append([terms if isinstance(terms, str) else '\\\\'.join(terms), raw.hex(), str(file.PatientName)])
print(json.dumps(rows))`;

const READ_VALUES = `
import json, sys
from pydicom.charset import convert_encodings, decode_bytes
delimiters = set(b'\\r\\n\\t\\f^=\\\\')
print(json.dumps([decode_bytes(bytes.fromhex(value), convert_encodings(terms), delimiters) for terms, value in json.load(sys.stdin)]))`;

test("reads the patients' names in pydicom's samples as it does", () => {
  const samples = python(READ_SAMPLES, []);
  expect(samples.length).toBeGreaterThanOrEqual(15);
  // pydicom drops padding, and empty groups at the end of a name.
  const ours = samples.map(([name, bytes]) => decode(hex(bytes), name, { fatal: true }).replace(/[ =]+$/, ''));
  expect(ours).toEqual(samples.map(([, , text]) => text));
});

test('pydicom reads back what is written, however the sets are mixed', () => {
  const letters = { 100: 'éß', 101: 'łř', 109: 'ĝħ', 110: 'ķū', 144: 'жя', 127: 'عق', 126: 'λω', 138: 'שא', 148: 'ğş' };
  Object.assign(letters, { '': '', 166: 'กข', 13: 'ｱﾝ', 87: '山ま宗', 159: '鷗', 149: '홍길' });
  const lists = [
    ...Object.keys(letters).flatMap((number) => (number ? [['', number]] : [])),
    ...['126', '144', '87', '149'].map((number) => ['100', number]),
    ['13', '87'],
    ['13', '87', '159'],
    ['', '13', '87', '159'],
  ];
  const values = lists.flatMap((list) => {
    const terms = list.map((number) => number && `ISO 2022 IR ${number}`);
    const unit = fc.constantFrom(...'a ^=\\\n', ...list.flatMap((number) => [...letters[number]]));
    return fc.sample(fc.string({ unit, maxLength: 12 }), { seed: 1, numRuns: 60 }).map((text) => ({ terms, text }));
  });
  const written = values.map(({ terms, text }) => [terms, toHex(encode(text, terms.join('\\'), { fatal: true }))]);
  const texts = values.map(({ text }) => text);
  expect(python(READ_VALUES, written)).toEqual(texts);
  expect(written.map(([terms, bytes]) => decode(hex(bytes), terms.join('\\')))).toEqual(texts);
});
