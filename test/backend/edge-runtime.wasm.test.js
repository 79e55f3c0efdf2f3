const path = require('node:path');
const vm = require('node:vm');
const esbuild = require('esbuild');

test("the browser build loads where getBuiltinModule throws, as on Next.js's edge runtime", () => {
  const entryPoints = [path.join(__dirname, '../../dist/browser/small.mjs')];
  const [{ text }] = esbuild.buildSync({ entryPoints, bundle: true, globalName: 'ucodec', write: false }).outputFiles;
  const getBuiltinModule = jest.fn(() => {
    throw new Error('A Node.js API is used which is not supported in the Edge Runtime.');
  });
  const globals = { process: { getBuiltinModule }, atob, TextDecoder, TextEncoder };
  expect(vm.runInNewContext(`${text}; ucodec.decode(Uint8Array.of(0x82, 0xa0), 'shift_jis')`, globals)).toBe('あ');
  expect(getBuiltinModule).toHaveBeenCalled();
});
