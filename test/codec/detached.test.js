// Whatever takes bytes reads a view that has lost its memory as it reads an empty one.
const ucodec = require('ucodec');

const VIEWS = [Uint8Array, DataView, Uint16Array].map((View) => (buffer) => new View(buffer, 0, 4));
VIEWS.push((buffer) => Buffer.from(buffer, 0, 4));

function lostViews() {
  const [moved, shrunk] = [new ArrayBuffer(8), new ArrayBuffer(8, { maxByteLength: 8 })];
  const views = [moved, ...VIEWS.flatMap((view) => [view(moved), view(shrunk)])];
  structuredClone(moved, { transfer: [moved] });
  shrunk.resize(0);
  return views;
}

const CALLS = {
  decode: (bytes, name) => ucodec.decode(bytes, name),
  'decode with options': (bytes, name) => ucodec.decode(bytes, name, { invalid: () => '' }),
  decodeNullTerminated: (bytes, name) => ucodec.decodeNullTerminated(bytes, name),
  'decodeNullTerminated with a Decoder': (bytes, name) => ucodec.decodeNullTerminated(bytes, new ucodec.Decoder(name)),
  decodeRecords: (bytes, name) => ucodec.decodeRecords(bytes, name, { length: 4, fields: [], invalid: () => '' }),
  convert: (bytes, name) => ucodec.convert(bytes, name, 'utf-16le'),
  convertAsync: (bytes, name) => ucodec.convertAsync(bytes, name, 'utf-8'),
  encodeInto: (bytes, name) => ucodec.encodeInto('a', name, bytes),
  isValid: (bytes, name) => ucodec.isValid(bytes, name),
  Decoder: (bytes, name) => new ucodec.Decoder(name).decode(bytes, { stream: true }),
  Converter: (bytes, name) => new ucodec.Converter(name, 'utf-8').convert(bytes),
  TextDecoder: (bytes, name) => new ucodec.TextDecoder(name).decode(bytes),
  StringDecoder: (bytes, name) => new ucodec.StringDecoder(name).end(ArrayBuffer.isView(bytes) ? bytes : undefined),
  getDecoder: (bytes, name) => ucodec.getDecoder(name).write(bytes),
  Iconv: (bytes, name) => new ucodec.Iconv(name, 'utf-8').convert(bytes),
  detect: (bytes) => ucodec.detect(bytes),
  Detector(bytes) {
    const detector = new ucodec.Detector();
    detector.write(bytes);
    return detector.end();
  },
  decodeAuto: (bytes, name) => ucodec.decodeAuto(bytes, { contentType: `text/plain; charset=${name}` }),
  sniffHtml: (bytes) => ucodec.sniffHtml(bytes),
};

test.each(Object.entries(CALLS))('%s', async (_, call) => {
  for (const name of ['utf-8', 'shift_jis', 'utf-16le', 'latin1']) {
    const expected = await call(new Uint8Array(0), name);
    for (const view of lostViews()) expect(await call(view, name)).toEqual(expected);
  }
});
