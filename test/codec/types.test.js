const path = require('node:path');
const ts = require('typescript');

const root = path.join(__dirname, '../..');

const SOURCE = `
  import { convert, convertAsync, Converter, encode, encodeFixed, Encoder } from './lib/index';
  const bytes = encode('a', 'latin1');
  new Response(bytes);
  new Blob([bytes, convert(bytes, 'a', 'b'), encodeFixed('a', 'b', 1), new Encoder('a').encode(), new Converter('a', 'b').convert()]);
  convertAsync(bytes, 'a', 'b').then((output) => new Response(output));
  // @ts-expect-error A Buffer that may be in shared memory is refused, so the lines above do check something.
  new Blob([bytes as Buffer]);`;

test("the DOM's Response and Blob accept the Buffers that come back", () => {
  const file = path.join(root, 'example.ts');
  const options = {
    strict: true,
    lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
    types: ['node'],
    module: ts.ModuleKind.Preserve,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (path.resolve(name) === file ? SOURCE : readFile(name));
  const program = ts.createProgram([file], options, host);
  const faults = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
