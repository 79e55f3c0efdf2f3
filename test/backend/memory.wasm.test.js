// What linear memory does under callbacks that throw, long inputs and a limit.
const { backend } = require('ucodec');
const { inChild } = require('../support/child');

/** Has the child keep the module's memory in a global. */
const WATCH = `--import=data:text/javascript,${encodeURIComponent(`
  WebAssembly.Instance = class extends WebAssembly.Instance {
    constructor(...words) { super(...words); globalThis.linear = this.exports.memory ?? globalThis.linear; }
  }`)}`;

const onWasm = (main, flags = []) => inChild(main, { flags: [WATCH, ...flags], env: { UCODEC_BACKEND: 'wasm' } });

test('these tests run on WebAssembly', () => expect(backend).toBe('wasm'));

test('a callback that throws leaks nothing, and leaves the instance usable', () => {
  const result = onWasm(({ decode, encode }) => {
    const thrown = Symbol();
    const refuse = () => {
      throw thrown;
    };
    const bytes = Buffer.alloc(5000, 'a').fill(0xff, 4999);
    let caught = 0;
    const fail = (times) => {
      for (const action of [
        () => decode(bytes, 'shift_jis', { invalid: refuse }),
        () => encode(`${'a'.repeat(5000)}😀`, 'ISO_2022,locale=ja,version=2', { unmappable: refuse }),
        () => decode(bytes, 'utf-8', { invalid: () => decode(bytes, 'utf-8', { invalid: refuse }) }),
      ]) {
        for (let time = 0; time < times; time++) {
          try {
            action();
          } catch (error) {
            caught += error === thrown;
          }
        }
      }
      return globalThis.linear.buffer.byteLength;
    };
    return { growth: -fail(10) + fail(2000), caught, text: decode(Buffer.from('93fa', 'hex'), 'shift_jis') };
  });
  expect(result).toEqual({ growth: 0, caught: 6030, text: '日' });
});

test('callbacks that call back without end overflow the stack as JavaScript does', () => {
  const result = onWasm(({ decode }) => {
    const again = () => decode(Buffer.of(0xff), 'utf-8', { invalid: again });
    try {
      again();
    } catch ({ name }) {
      return [name, decode(Buffer.of(0xe9), 'latin1', { invalid: again })];
    }
  });
  expect(result).toEqual(['RangeError', 'é']);
});

test('a long input leaves linear memory small', () => {
  const { lengths, size } = onWasm(({ convert, decode, detect, encode }) => {
    const bytes = Buffer.alloc(64 << 20, '93fa', 'hex');
    const text = decode(bytes, 'shift_jis');
    detect(bytes);
    const lengths = [text.length, encode(text, 'utf-8').length, convert(bytes, 'shift_jis', 'utf-32le').length];
    return { lengths, size: globalThis.linear.buffer.byteLength };
  });
  expect(lengths).toEqual([32 << 20, 96 << 20, 128 << 20]);
  expect(size).toBeLessThan(32 << 20);
});

test("running out of memory is the addon's error, and the instance goes on", () => {
  const exhaust = ({ decode }) => {
    try {
      decode(Buffer.alloc(1000, 0xff), 'utf-8', { invalid: () => 'x'.repeat(1 << 20) });
    } catch ({ name, code }) {
      return [name, code, decode(Buffer.from('93fa', 'hex'), 'shift_jis')];
    }
  };
  expect(onWasm(exhaust, ['--wasm-max-mem-pages=512'])).toEqual(['RangeError', 'ERR_MEMORY_ALLOCATION_FAILED', '日']);
});
