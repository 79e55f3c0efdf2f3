// `ucodec convert` on records. The length words are as IBM describes them, and the text is as glibc's iconv writes it.
const { useSandboxes } = require('../cli/sandbox');
const { hex, toHex } = require('../support/bytes');

const sandbox = useSandboxes();

const RDW = '00060000c1c2 00040000 00050000c3';
const TEXT = 'AB\n\nC\n';

test.each([
  ['rdw', RDW],
  ['bdw', `00130000 ${RDW}`],
])('--framing %s turns records into lines, and back', (framing, digits) => {
  const box = sandbox({ data: hex(digits), text: TEXT });
  expect(box.ucodec(`convert -f ibm037 --framing ${framing} data`)).toMatchObject({ status: 0, stdout: TEXT });
  expect(toHex(box.ucodec(`convert -t ibm037 --framing ${framing} text`).bytes)).toBe(toHex(hex(digits)));
});

test('a second run in place changes nothing', () => {
  const box = sandbox({ data: hex(RDW) });
  const statuses = [1, 2].map(() => box.ucodec('convert -f ibm037 --framing rdw --in-place --no-undo data').status);
  expect([statuses, box.read('data', 'utf8')]).toEqual([[0, 0], TEXT]);
});

test.each([
  ['packed numbers in fixed records', '--record-length 5', 'c1c202550c c3c400250d', /packed[^]*ucodec records/],
  ['binary numbers in fixed records', '--record-length 4', 'c1c20001 c3c40002', /binary[^]*ucodec records/],
  ['packed numbers in variable records', '--framing rdw', '00090000c1c202550c', /packed[^]*ucodec records/],
  ['length words that were not asked for', '', RDW, /--framing rdw/],
  ['a record that is cut short', '--framing rdw', '00060000c1c2 00090000c1', /ends inside record/],
  ['records without their blocks', '--framing bdw', RDW, /block descriptor word/],
])('a file with %s is refused, and in place it is left as it was', (_, flags, digits, message) => {
  const box = sandbox({ data: hex(digits) });
  const stderr = expect.stringMatching(message);
  expect(box.ucodec(`convert -f ibm037 ${flags} data`)).toMatchObject({ status: 1, stderr });
  box.ucodec(`convert -f ibm037 ${flags} --in-place --no-undo data`);
  expect(toHex(box.read('data'))).toBe(toHex(hex(digits)));
});

test('zoned numbers are text, and are converted', () => {
  const box = sandbox({ data: hex('c1f0f1c0 c2f0f2d9') });
  expect(box.ucodec('convert -f ibm037 --record-length 4 data')).toMatchObject({ status: 0, stdout: 'A01{\nB02R\n' });
});
