// What a user does first, through each part of the addon: the kernels, ICU's data, an error and the thread pool.
// The bytes are what glibc's iconv writes for these texts.
// An ES module bundle has no `require` for Node's own modules.
const assert = process.getBuiltinModule?.('node:assert/strict') ?? require('node:assert/strict');
const { Buffer } = process.getBuiltinModule?.('node:buffer') ?? require('node:buffer');

const TEXT = '日本語のテキスト, and some ASCII. '.repeat(40);
const SHIFT_JIS = Buffer.from('93fa967b8cea82cc8365834c835883672c20616e6420736f6d652041534349492e20'.repeat(40), 'hex');

module.exports = async function mainJob({ TextDecoder, backend, convertAsync, decode, detect, encode, kernel }) {
  assert.equal(new TextDecoder('shift_jis').decode(SHIFT_JIS), TEXT);
  assert.equal(encode(TEXT, 'shift_jis').toString('hex'), SHIFT_JIS.toString('hex'));
  assert.equal(decode(Buffer.from('c10e455b0f', 'hex'), 'ibm-930'), 'A大');
  assert.throws(() => decode(Buffer.from('4182', 'hex'), 'shift_jis', { fatal: true }), { code: 'EINVAL', offset: 1 });
  assert.equal((await convertAsync(SHIFT_JIS, 'shift_jis', 'utf-8')).toString(), TEXT);
  assert.equal(decode(SHIFT_JIS, detect(SHIFT_JIS).encoding), TEXT);
  return `The main job is done, on ${backend} with the ${kernel} kernels.`;
};
