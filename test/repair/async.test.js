const { findMojibake, repair, repairAsync } = require('ucodec');

const LINES = ['Ïðèâåò, êàê äåëà', 'Öîé', 'Çâåçäà ïî èìåíè Ñîëíöå', 'Größe'];
const WANTED = ['Привет, как дела', 'Цой', 'Звезда по имени Солнце', 'Größe'];
const many = (lines, count) => `${lines.join('\n')}\n`.repeat(count);

test.each(['', 'plain', 'café', 'cafÃ©'])('%j gives what repair gives', async (text) => {
  expect(await repairAsync(text)).toEqual(repair(text));
});

test('a short line follows the others, however many slices lie between them', async () => {
  const text = `Öîé\n${many([LINES[0]], 3000)}Öîé`;
  const result = await repairAsync(text);
  expect(result.text).toBe(`Цой\n${many([WANTED[0]], 3000)}Цой`);
  expect(result).toEqual(repair(text));
});

test('a line longer than a slice is repaired whole', async () => {
  expect((await repairAsync('un cafÃ© noir, '.repeat(3000))).text).toBe('un café noir, '.repeat(3000));
});

test('it takes the options of repair', async () => {
  expect((await repairAsync('Öîé', { was: ['windows-1251'] })).text).toBe('Цой');
  expect((await repairAsync('â€œhiâ€?', { lostBytes: 'replace' })).text).toBe('“hi\ufffd');
  expect(await repairAsync('cafÃ©', { minConfidence: 1 })).toMatchObject({
    text: 'cafÃ©',
    unsure: findMojibake('cafÃ©'),
  });
});

test('the event loop turns many times during a long repair, and a short one overtakes it', async () => {
  let [turns, isOver] = [0, false];
  const long = repairAsync(many(LINES, 5000)).finally(() => (isOver = true));
  expect((await repairAsync('cafÃ©')).text).toBe('café');
  for (; !isOver; turns++) await new Promise(setImmediate);
  expect(turns).toBeGreaterThan(5);
  expect((await long).text).toBe(many(WANTED, 5000));
});

test('several at once do not mix', async () => {
  const results = await Promise.all([0, 2, 3].map((index) => repairAsync(many([LINES[index]], 2000))));
  expect(results.map(({ text }) => text)).toEqual([0, 2, 3].map((index) => many([WANTED[index]], 2000)));
});

test.each(['before', 'after'])('a signal that aborts %s the start rejects it', async (when) => {
  const controller = new AbortController();
  if (when === 'before') controller.abort('why');
  const promise = repairAsync(many(LINES, 5000), { signal: controller.signal });
  controller.abort('why');
  await expect(promise).rejects.toMatchObject({ name: 'AbortError', code: 'ABORT_ERR', cause: 'why' });
});

test.each([
  [5, undefined, 'ERR_INVALID_ARG_TYPE'],
  ['é', { signal: true }, 'ERR_INVALID_ARG_TYPE'],
  ['é', { minConfidence: 2 }, 'ERR_INVALID_ARG_VALUE'],
])('%j with %j is rejected, not thrown', async (text, options, code) => {
  await expect(repairAsync(text, options)).rejects.toMatchObject({ code });
});
