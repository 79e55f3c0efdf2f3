// Does all the work on a file's bytes, so that a large one does not freeze the page.
// With a bundler, import from 'ucodec/documents' and 'ucodec'.
import { convertDocument } from '../../dist/browser/documents.mjs';
import { decode, describeEncoding, listEncodings } from '../../dist/browser/index.mjs';

/** Someone is looking, so rival charsets are shown more readily than the command would. */
const SURE = 0.95;
const MOST_LINES = 3;
const LINE_LENGTH = 160;
const BEYOND_ASCII = /[^\0-\x7f]/;

async function convert(file, options) {
  return convertDocument(await file.arrayBuffer(), { fileName: file.name, ...options });
}

function excerpt(line) {
  const start = Math.max(0, line.search(BEYOND_ASCII) - LINE_LENGTH / 4);
  return `${start > 0 ? '…' : ''}${line.slice(start, start + LINE_LENGTH).toWellFormed()}`;
}

/** The lines with these numbers, or else the first that are not ASCII, or else the very first. */
function linesOf(utf8, numbers = []) {
  const text = decode(utf8, 'utf-8');
  const isAscii = !BEYOND_ASCII.test(text);
  const lines = [];
  let line = 0;
  for (const [, content] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    const isWanted = numbers.length > 0 ? numbers.includes(line) : isAscii ? content : BEYOND_ASCII.test(content);
    if (isWanted && lines.push({ line, text: excerpt(content) }) === (numbers.length || MOST_LINES)) break;
  }
  return lines;
}

async function hasBom(file) {
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 4).arrayBuffer()));
  return /^(?:\xef\xbb\xbf|\xff\xfe|(?:\0\0)?\xfe\xff)/.test(start);
}

/** The likely ways to read a file, each with the options that convert it so. */
function choicesOf({ report, bytes }, options) {
  if (bytes) return [{ encoding: report.encoding, options, lines: linesOf(bytes) }];
  const guesses = report.status === 'unsure' ? (report.previews ?? []) : [];
  return guesses.map(({ encoding, confidence, line, text, more = [] }) => {
    return { encoding, confidence, options: { ...options, from: encoding }, lines: [{ line, text }, ...more] };
  });
}

const ACTIONS = {
  async inspect(file) {
    let result = await convert(file, { minConfidence: SURE });
    const mixed = result.report.advice?.includes('--mixed') ?? false;
    if (mixed) result = await convert(file, { mixed, minConfidence: SURE });
    return { report: result.report, mixed, hasBom: await hasBom(file), choices: choicesOf(result, { mixed }) };
  },

  async preview(file, options, numbers) {
    const lenient = { ...options, force: !options.mixed, invalid: 'replace', keepDeclaration: true };
    const { bytes } = await convert(file, lenient);
    return { encoding: options.from, options, lines: bytes ? linesOf(bytes, numbers) : [] };
  },

  async save(file, options) {
    const { report, bytes } = await convert(file, options);
    return { report, blob: bytes && new Blob([bytes], { type: 'application/octet-stream' }) };
  },

  charsets() {
    return listEncodings().map((name) => ({ name, description: describeEncoding(name).description }));
  },
};

globalThis.onmessage = async ({ data: { action, args }, ports: [port] }) => {
  try {
    port.postMessage({ result: await ACTIONS[action](...args) });
  } catch (error) {
    port.postMessage({ error: error.message });
  }
};
globalThis.postMessage('ready');
