// The browser build, in a context that has nothing of Node's. There it hands some work to the host's own classes.
const path = require('node:path');
const vm = require('node:vm');
const esbuild = require('esbuild');
const { thrownBy, toHex } = require('../support/bytes');
const { standard } = require('../support/oracles');
const { fc, holds, trickyBytes, trickyText } = require('../support/properties');

function load(globals) {
  const entryPoints = [path.join(__dirname, '../../dist/browser/small.mjs')];
  const [{ text }] = esbuild.buildSync({ entryPoints, bundle: true, globalName: 'ucodec', write: false }).outputFiles;
  const host = { atob, TextDecoder: standard.TextDecoder, TextEncoder, ...globals };
  return vm.runInNewContext(`${text}; ({ ...ucodec, Uint8Array })`, host);
}

test("it loads where getBuiltinModule throws, as on Next.js's edge runtime", () => {
  const getBuiltinModule = jest.fn(() => {
    throw new Error('A Node.js API is used which is not supported in the Edge Runtime.');
  });
  expect(load({ process: { getBuiltinModule } }).decode(Uint8Array.of(0x82, 0xa0), 'shift_jis')).toBe('あ');
  expect(getBuiltinModule).toHaveBeenCalled();
});

describe('what it hands to the host', () => {
  const inBrowser = load({});
  const inNode = require('ucodec');
  const outcomeOf = (action) => thrownBy(action)?.message ?? action();
  const policies = fc.constantFrom(undefined, { fatal: true }, { stripBOM: false }, { invalid: 'escape' });
  const validText = fc.string({ unit: fc.constantFrom(...'ab\0é€Ж\ufeff'), maxLength: 99, size: 'max' });

  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-16', 'windows-1252', 'latin1', 'ascii', 'koi8-u'])(
    'gives in %s what the core gives',
    (name) => {
      holds(120, [trickyBytes, fc.oneof(trickyText, validText), policies], (tricky, text, options) => {
        const encoded = new inNode.Encoder(name).encode(text);
        expect(outcomeOf(() => toHex(inBrowser.encode(text, name, options)))).toBe(
          outcomeOf(() => toHex(new inNode.Encoder(name, options).encode(text))),
        );
        for (const bytes of [tricky, encoded]) {
          expect(outcomeOf(() => inBrowser.decode(new inBrowser.Uint8Array(bytes), name, options))).toBe(
            outcomeOf(() => new inNode.Decoder(name, options).decode(bytes)),
          );
        }
      });
    },
  );
});
