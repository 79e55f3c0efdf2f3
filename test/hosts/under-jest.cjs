const mainJob = require('./main-job.cjs');

test.each(['first', 'second'])('the main job runs in a %s module registry', async () => {
  jest.resetModules();
  expect(await mainJob(require('ucodec'), require('ucodec/documents'), require('ucodec/records'))).toMatch('done');
});

test("errors belong to the test's own realm", () => {
  expect(() => new (require('ucodec').TextDecoder)('utf-8', { fatal: true }).decode(Uint8Array.of(0xff))).toThrow(
    TypeError,
  );
});
