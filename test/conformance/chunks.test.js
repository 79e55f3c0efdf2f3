// However the input is cut, the joined output is the same, and so is the place of the first fault.
const { convert, Converter, decode, Decoder, encode, Encoder } = require('ucodec');
const { cut, toHex } = require('../support/bytes');
const { ONE_OF_EACH_KIND } = require('../support/kinds');
const { chunkSizes, fc, holds, trickyBytes, trickyText } = require('../support/properties');

const stream = { stream: true };
const invalid = fc.constantFrom('replace', 'skip', 'throw', ({ bytes, offset }) => `<${toHex(bytes)}@${offset}>`);
const unmappable = fc.constantFrom('replace', 'skip', 'throw', 'html', 'translit', ({ offset }) => `${offset}`);

function outcomeOf(action) {
  try {
    const result = action();
    return typeof result === 'string' ? result : toHex(result);
  } catch (error) {
    if (error.name !== 'ConversionError') throw error;
    return `${error.code} at ${error.offset}`;
  }
}

describe.each(ONE_OF_EACH_KIND)('%s (%s)', (name, dialect) => {
  test('decodes alike in any chunks, to well-formed text', () => {
    holds(120, [trickyBytes, chunkSizes, invalid], (bytes, sizes, invalid) => {
      const decoder = new Decoder(name, { dialect, invalid });
      const inChunks = () =>
        cut(bytes, sizes)
          .map((chunk) => decoder.decode(chunk, stream))
          .join('') + decoder.decode();
      const whole = outcomeOf(() => decode(bytes, name, { dialect, invalid }));
      expect([outcomeOf(inChunks), outcomeOf(inChunks), whole.isWellFormed()]).toEqual([whole, whole, true]);
    });
  });

  test('encodes alike in any chunks', () => {
    holds(120, [trickyText, chunkSizes, unmappable], (text, sizes, unmappable) => {
      const encoder = new Encoder(name, { dialect, unmappable });
      const inChunks = () =>
        Buffer.concat([...cut(text, sizes).map((chunk) => encoder.encode(chunk, stream)), encoder.encode()]);
      const whole = outcomeOf(() => encode(text, name, { dialect, unmappable }));
      expect([outcomeOf(inChunks), outcomeOf(inChunks)]).toEqual([whole, whole]);
    });
  });

  test('converts alike in any chunks', () => {
    holds(60, [trickyBytes, chunkSizes, invalid, unmappable], (bytes, sizes, invalid, unmappable) => {
      const options = { dialect, invalid, unmappable };
      const to = dialect === 'mysql' ? 'sjis' : 'iso-2022-jp';
      const converter = new Converter(name, to, options);
      const inChunks = () =>
        Buffer.concat([...cut(bytes, sizes).map((chunk) => converter.convert(chunk, stream)), converter.convert()]);
      expect(outcomeOf(inChunks)).toBe(outcomeOf(() => convert(bytes, name, to, options)));
    });
  });
});
