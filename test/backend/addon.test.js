const { inChild } = require('../support/child');

const env = { UCODEC_BACKEND: 'native' };

test('loading the addon again and again keeps one set of buffers', () => {
  const reload = (_, entry) => {
    const bytes = Buffer.alloc(1 << 20, '93fa', 'hex');
    const grow = (times) => {
      for (let time = 0; time < times; time++) {
        delete require.cache[entry];
        require(entry).decode(bytes, 'shift_jis');
      }
      return process.memoryUsage().rss;
    };
    return -grow(1) + grow(150);
  };
  // Each load keeps about 0.4 MB of code and objects. Buffers of its own would add more than 1 MB.
  expect(inChild(reload, { args: [require.resolve('ucodec')], env })).toBeLessThan(100e6);
});

test('a program that only converts loads one file', () => {
  const convert = ({ decode, encode, TextDecoder }) => {
    new TextDecoder('shift_jis').decode(encode(decode(Buffer.of(0x82, 0xa0), 'shift_jis'), 'shift_jis'));
    return Object.keys(require.cache);
  };
  expect(inChild(convert, { env })).toEqual([require.resolve('ucodec')]);
});

test('detection and repair use the addon that the root has loaded, and leave node:stream alone', () => {
  const use = ({ detect, repair }) => {
    const asked = [];
    const { getBuiltinModule } = process;
    process.getBuiltinModule = (name) => (asked.push(name), getBuiltinModule(name));
    process.dlopen = (_, file) => asked.push(file);
    detect(Buffer.from('93fa967b8cea', 'hex'));
    repair('cafÃ©');
    return asked.filter((name) => /stream|\.node$/.test(name));
  };
  expect(inChild(use, { env })).toEqual([]);
});

test.each([10, 5000, 3 << 20])('the result of convertAsync for %i bytes can be transferred to a worker', (size) => {
  const transfer = async ({ convertAsync }, size) => {
    const { Worker } = require('node:worker_threads');
    const output = await convertAsync(Buffer.alloc(size, 0xe9), 'latin1', 'utf-8');
    const source = `const { parentPort, workerData } = require('node:worker_threads');
      parentPort.postMessage(Buffer.alloc(${2 * size}, 'é').equals(workerData));`;
    const worker = new Worker(source, { eval: true, workerData: output, transferList: [output.buffer] });
    const [arrived] = await require('node:events').once(worker, 'message');
    return { arrived, left: output.length };
  };
  expect(inChild(transfer, { args: [size], env })).toEqual({ arrived: true, left: 0 });
});
