const fc = require('fast-check');
const { ConversionError } = require('ucodec');
const { convertDocument, decodeDocument } = require('ucodec/documents');
const { convertFiles } = require('ucodec/files');
const { ambiguous, bytesOf, FRENCH, french, JAPANESE, png, RUSSIAN, russian } = require('../cli/samples');
const { useSandboxes } = require('../cli/sandbox');
const { reportsIn } = require('../files/reports');
const { cut, hex, thrownBy } = require('../support/bytes');
const { internal } = require('../support/internals');

const sandbox = useSandboxes();
const GERMAN = 'Für die Prüfung müssen alle Geräte geöffnet und gründlich geprüft werden.\n';
const textOf = ({ bytes }) => Buffer.from(bytes).toString();

describe('convertDocument', () => {
  test('converts, and updates what the document declares', () => {
    const result = convertDocument(bytesOf(`<meta charset="koi8-r">${RUSSIAN}`, 'koi8-r'), { fileName: 'a.html' });
    expect(result.report).toMatchObject({ status: 'converted', encoding: 'koi8-r' });
    expect(textOf(result)).toBe(`<meta charset="utf-8">${RUSSIAN}`);
  });

  test.each([
    ['UTF-8', bytesOf(RUSSIAN)],
    ['nothing', Buffer.alloc(0)],
  ])('gives %s back as it is', (_, bytes) => {
    expect(convertDocument(bytes)).toMatchObject({ report: { status: 'unchanged' }, bytes });
  });

  test.each([
    ['a picture', png, {}, 'binary'],
    ['an unsure guess', ambiguous, {}, 'unsure'],
    ['a character that the target lacks', french, { to: 'iso-8859-1', from: 'cp1252' }, 'failed'],
    [
      'a short line of UTF-8 among legacy ones',
      Buffer.concat([bytesOf(GERMAN.repeat(6), 'cp1252'), bytesOf('25 °C und 30 °C\n')]),
      {},
      'unsure',
    ],
  ])('returns the refusal of %s, and no bytes', (_, bytes, options, status) => {
    expect(convertDocument(bytes, options)).toEqual({ report: expect.objectContaining({ status }) });
  });

  test('does not take GBK for the UTF-8 that it is by chance, nor the reverse', () => {
    const source = 'class A { String s = "系统"; }\n';
    expect(textOf(convertDocument(bytesOf(source, 'gbk'), { from: 'gbk' }))).toBe(source);
    expect(convertDocument(bytesOf(source), { from: 'gbk' }).report.status).toBe('unchanged');
  });

  test.each([
    { inPlace: true },
    { form: 'latin1' },
    { from: 'no-such' },
    { framing: 'fixed' },
    { framing: 'rdw', recordLength: 8 },
  ])('throws for the wrong call %j', (options) =>
    expect(thrownBy(() => convertDocument(french, options))).toMatchObject({ name: 'TypeError' }),
  );

  test.each([
    ['lf', 'a\nb\nc\rd\n'],
    ['crlf', 'a\r\nb\r\nc\rd\r\n'],
  ])('eol %s makes one line end of CR CR LF, so that a second run changes nothing', (eol, expected) => {
    for (const to of ['utf-8', 'utf-16le']) {
      const { bytes } = convertDocument(bytesOf('\ufeffa\r\r\nb\nc\rd\r\r\r\n', to), { eol, to });
      expect(Buffer.from(bytes)).toEqual(bytesOf(`\ufeff${expected}`, to));
      expect(convertDocument(bytes, { eol, to }).report.status).toBe('unchanged');
    }
  });

  test('cuts records only from a document that is in the named charset', () => {
    const options = { from: 'ibm037', recordLength: 4 };
    expect(textOf(convertDocument(hex('c1c24040 c3404040'), options))).toBe('AB\nC\n');
    for (const text of ['plain ASCII, no end', 'café, and no line end']) {
      expect(convertDocument(bytesOf(text), options).report.status).toBe('unchanged');
    }
  });

  test('converts records from one EBCDIC page to another', () => {
    // The brackets are BA and BB in page 037, and 4A and 5A in page 500.
    const { bytes } = convertDocument(hex('bac1bb40 c2404040'), {
      from: 'ibm037',
      to: 'ibm500',
      recordLength: 4,
      force: true,
    });
    expect(Buffer.from(bytes)).toEqual(hex('4ac15a40 c2404040'));
  });

  test('spells by the rules of a language', () => {
    const options = { to: 'ascii', unmappable: 'translit', language: 'de' };
    expect(textOf(convertDocument(bytesOf('Herr Müller'), options))).toBe('Herr Mueller');
  });
});

describe('decodeDocument', () => {
  test('gives the text, and leaves its declaration', () => {
    const text = `<meta charset="windows-1251">${RUSSIAN}`;
    expect(decodeDocument(bytesOf(text, 'cp1251'))).toMatchObject({ text, encoding: 'windows-1251', bom: false });
    expect(decodeDocument(bytesOf('\ufeffab', 'utf-16be'))).toEqual({
      text: 'ab',
      encoding: 'utf-16be',
      confidence: 1,
      bom: true,
    });
  });

  test.each([
    [png, {}, 'ERR_UCODEC_BINARY'],
    [ambiguous, {}, 'ERR_UCODEC_UNSURE'],
    [russian, { encoding: 'utf-8' }, 'EILSEQ'],
  ])('throws with a code and a report', (bytes, options, code) => {
    const error = thrownBy(() => decodeDocument(bytes, options));
    expect(error).toMatchObject({ code, report: { advice: expect.any(String) } });
    expect(error instanceof ConversionError).toBe(code === 'EILSEQ');
  });

  test('keeps bad bytes as lone surrogates, if asked', () => {
    expect(decodeDocument(hex('61 ff c3a9 c3'), { encoding: 'utf-8', invalid: 'escape' }).text).toBe('a\udcffé\udcc3');
  });
});

describe('however the bytes arrive', () => {
  const ascii = 'A plain line, as most lines of a log are.\n';
  const part = fc.oneof(
    fc.constantFrom(
      [RUSSIAN, 'cp1251'],
      [FRENCH, 'cp1252'],
      [JAPANESE, 'shift_jis'],
      [FRENCH, 'utf-8'],
      [RUSSIAN, 'utf-16le'],
    ),
    fc.constantFrom(
      [ascii, 'ascii'],
      ['<meta charset="latin1">\n', 'ascii'],
      ['s:3:"été";\n', 'latin1'],
      ['\r\r\n', 'ascii'],
    ),
  );
  // Many repeats cross the edge of a block.
  const documents = fc
    .array(fc.tuple(part, fc.constantFrom(1, 1, 3, 3200)), { minLength: 1, maxLength: 3 })
    .map((parts) => Buffer.concat(parts.map(([[text, encoding], times]) => bytesOf(text.repeat(times), encoding))));
  const optionSets = fc.record(
    {
      from: fc.constantFrom('cp1251', 'cp1252', 'shift_jis'),
      to: fc.constantFrom('utf-16le', 'cp1252'),
      mixed: fc.constant(true),
      eol: fc.constantFrom('lf', 'crlf'),
      invalid: fc.constant('replace'),
    },
    { requiredKeys: [] },
  );

  test('a buffer and a file get the same report and the same bytes', async () => {
    const property = fc.asyncProperty(documents, optionSets, async (bytes, options) => {
      const box = sandbox({ a: bytes });
      const [{ path, ...report }] = await reportsIn(box, convertFiles(box.path('a'), { ...options, inPlace: true }));
      const result = convertDocument(bytes, { ...options, fileName: box.path(path) });
      expect(JSON.stringify(report)).toBe(JSON.stringify(result.report));
      expect(box.read('a').equals(result.bytes ?? bytes)).toBe(true);
    });
    await fc.assert(property, { seed: 18, numRuns: 60 });
  });

  test('a pipe gets the same report and the same bytes in any chunks', () => {
    const { needsRereading, printSource } = internal('documents/convert.ts');
    const { settingsOf } = internal('documents/options/check.ts');
    const { withRereadable } = internal('files/read/spool.ts');
    const print = (chunks, settings) => {
      const parts = [];
      const use = (source) => printSource(source, settings, { write: (bytes) => parts.push(Buffer.from(bytes)) });
      const pipe = { isRereadable: false, chunks: () => chunks };
      const { status, message, notes } = needsRereading(settings) ? withRereadable(pipe, use) : use(pipe);
      return { status, message, notes, output: message ? '' : Buffer.concat(parts).toString('latin1') };
    };
    const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 500, max: 70_000 })), {
      minLength: 1,
    });
    const property = fc.property(documents, optionSets, sizes, (bytes, options, lengths) => {
      const settings = settingsOf(options);
      const chunks = cut(bytes, bytes.length > 9999 ? [...lengths, 9999] : lengths);
      expect(print(chunks, settings)).toEqual(print([bytes], settings));
    });
    fc.assert(property, { seed: 18, numRuns: 100 });
  });
});
