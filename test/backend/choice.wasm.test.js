const { inChild } = require('../support/child');

const report = ({ backend, decode }) => [backend, decode(Buffer.from('93fa', 'hex'), 'shift_jis')];
const chosen = (UCODEC_BACKEND, ...flags) => inChild(report, { flags, env: { UCODEC_BACKEND } });

test('the addon is used where it loads, and else WebAssembly', () => {
  expect(chosen('')).toEqual(['native', '日']);
  expect(chosen('', '--no-addons')).toEqual(['wasm', '日']);
});

test('UCODEC_BACKEND forces either, and does not fall back', () => {
  expect(chosen('wasm')).toEqual(['wasm', '日']);
  expect(() => chosen('native', '--no-addons')).toThrow(/UCODEC_BACKEND=native[^]*ERR_UCODEC_NO_ADDON/);
  expect(() => chosen('fast')).toThrow(/UCODEC_BACKEND.*'native' or 'wasm'/);
});

test('where neither loads, the error gives both reasons', () => {
  expect(() => chosen('', '--no-addons', '--jitless')).toThrow(/\.node: .*\n +WebAssembly: /);
});
