// What a user does first, through each part of the addon: the kernels, ICU's data, an error and the thread pool.
// The bytes are what glibc's iconv writes for these texts.
// An ES module bundle has no `require` for Node's own modules.
const assert = process.getBuiltinModule?.('node:assert/strict') ?? require('node:assert/strict');
const { Buffer } = process.getBuiltinModule?.('node:buffer') ?? require('node:buffer');

const TEXT = '日本語のテキスト, and some ASCII. '.repeat(40);
const SHIFT_JIS = Buffer.from('93fa967b8cea82cc8365834c835883672c20616e6420736f6d652041534349492e20'.repeat(40), 'hex');

// Between them, these load every file of dist/ that the root loads on first use.
function useOtherParts({ decodeRecords, decodeStream, listEncodings, repair }) {
  assert.equal(repair('The cafÃ© is closed').text, 'The café is closed');
  const layout = { length: 2, fields: [{ offset: 0, length: 2 }] };
  assert.equal(String(decodeRecords(Buffer.from('c1c2', 'hex'), 'cp037', layout)), 'AB');
  assert.equal(decodeStream('shift_jis').end(SHIFT_JIS).read(), TEXT);
  assert.ok(listEncodings().length > 400);
}

async function useOtherEntries({ ConversionError }, { convertDocument }, { parseCopybook, readRecords }) {
  assert.equal(Buffer.from(convertDocument(SHIFT_JIS).bytes).toString(), TEXT);
  const read = (hex) =>
    readRecords(Buffer.from(hex, 'hex'), parseCopybook('01 R. 05 N PIC S999V99 COMP-3.'), { encoding: 'ibm037' });
  assert.equal(String((await read('02550d').next()).value.N), '-25.50');
  await assert.rejects(read('02ff0d').next(), ConversionError);
}

/** Takes the exports of ucodec, ucodec/documents and ucodec/records. */
module.exports = async function mainJob(root, documents, records) {
  const { TextDecoder, backend, convertAsync, decode, detect, encode, kernel } = root;
  assert.equal(new TextDecoder('shift_jis').decode(SHIFT_JIS), TEXT);
  assert.equal(encode(TEXT, 'shift_jis').toString('hex'), SHIFT_JIS.toString('hex'));
  assert.equal(decode(Buffer.from('c10e455b0f', 'hex'), 'ibm-930'), 'A大');
  assert.throws(() => decode(Buffer.from('4182', 'hex'), 'shift_jis', { fatal: true }), { code: 'EINVAL', offset: 1 });
  assert.equal((await convertAsync(SHIFT_JIS, 'shift_jis', 'utf-8')).toString(), TEXT);
  assert.equal(decode(SHIFT_JIS, detect(SHIFT_JIS).encoding), TEXT);
  useOtherParts(root);
  await useOtherEntries(root, documents, records);
  return `The main job is done, on ${backend} with the ${kernel} kernels.`;
};
