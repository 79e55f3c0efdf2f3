const { findMojibake, repair } = require('ucodec');

test('UTF-8 that was read as windows-1252 is put right', () => {
  expect(repair('cafÃ©')).toMatchObject({ text: 'café', steps: [{ was: 'utf-8', readAs: 'windows-1252' }] });
});

test('a garbled stretch is found by its offsets', () => {
  expect(findMojibake('sound\ncafÃ© noir')).toMatchObject([{ start: 9, end: 11, text: 'é' }]);
});
