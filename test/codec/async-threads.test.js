// convertAsync gives a large input to several threads, which must not show in its result.
const { createHook } = require('node:async_hooks');
const { availableParallelism } = require('node:os');
const lite = require('iconv-lite');
const { backend, convertAsync } = require('ucodec');
const { hex } = require('../support/bytes');

const TEXT = '\ufeff日本語の行, ソ表\n'.repeat(150_000);
const utf8 = Buffer.from(TEXT);

/** How many steps a call has queued by the time that it returns. */
async function threadsOf(call) {
  let queued = 0;
  const hook = createHook({ init: (_id, type) => void (queued += type === 'ucodec.convertAsync') }).enable();
  const result = call();
  hook.disable();
  await result;
  return queued;
}

test('only the first part has its BOM stripped and written', async () => {
  const stripBOM = jest.fn();
  const output = await convertAsync(utf8, 'utf-8', 'utf-16', { stripBOM });
  expect(output.equals(Buffer.from(TEXT, 'utf16le'))).toBe(true);
  expect(stripBOM).toHaveBeenCalledTimes(1);
});

test.each(['cp932', 'utf-16be', 'gb18030'])('%s is cut between characters', async (name) => {
  const text = TEXT.replaceAll('\ufeff', '');
  expect((await convertAsync(lite.encode(text, name), name, 'utf-8')).equals(Buffer.from(text))).toBe(true);
});

test('the first fault of the input is the one reported, with its offset in the whole', async () => {
  const failure = (...parts) => convertAsync(Buffer.concat(parts), 'utf-8', 'utf-16le', { fatal: true });
  await expect(failure(utf8, hex('e3'))).rejects.toMatchObject({ code: 'EINVAL', offset: utf8.length });
  await expect(failure(utf8, hex('fe 0a 0a 0a 0a ff'), utf8)).rejects.toMatchObject({
    bytes: hex('fe'),
    offset: utf8.length,
  });
});

test('threads caps the parts, and a charset with shifts gets one', async () => {
  const [one, two] = backend === 'native' ? [1, Math.min(2, availableParallelism())] : [0, 0];
  expect(await threadsOf(() => convertAsync(utf8, 'utf-8', 'cp932', { threads: 2 }))).toBe(two);
  expect(await threadsOf(() => convertAsync(utf8, 'utf-8', 'cp932', { threads: 1 }))).toBe(one);
  expect(await threadsOf(() => convertAsync(utf8, 'utf-8', 'iso-2022-jp'))).toBe(one);
});

test.each([0, 1.5, '2', null])('threads: %p is refused', async (threads) => {
  await expect(convertAsync(hex(''), 'utf-8', 'utf-8', { threads })).rejects.toMatchObject({
    code: 'ERR_INVALID_ARG_VALUE',
  });
});
