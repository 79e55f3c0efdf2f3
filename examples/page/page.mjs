// With a bundler, import from 'ucodec'.
import { convert, decode, detect, isValid } from '../../dist/browser/index.mjs';

const MOST_READINGS = 5;
const PREVIEW_BYTES = 4096;
const PREVIEW_LENGTH = 400;

const [status, readings, template, chooser] = ['#status', '#readings', '#reading', 'input'].map((selector) =>
  document.querySelector(selector),
);

/** Readings differ only outside ASCII, so the preview starts shortly before the first such byte. */
function previewOf(bytes, encoding) {
  const telling = Math.max(
    0,
    bytes.findIndex((byte) => byte > 0x7f || byte === 0x1b),
  );
  const text = decode(bytes.subarray(0, telling + PREVIEW_BYTES), encoding);
  const start = Math.max(0, text.search(/[^\0-\x7f]/) - 60);
  return text.slice(start, start + PREVIEW_LENGTH).toWellFormed();
}

function save(name, bytes, encoding) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([convert(bytes, encoding, 'utf-8')], { type: 'application/octet-stream' }));
  link.download = name.replace(/(\.[^.]+)?$/, '.utf-8$1');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The file's name and text are only ever assigned to `textContent`, so neither can become markup. */
function itemFor(name, bytes, { encoding, confidence }) {
  const item = template.content.cloneNode(true);
  const loss = isValid(bytes, encoding) ? '' : ' Some bytes mean nothing in it, and would be saved as \ufffd.';
  item.querySelector('h2').textContent = encoding;
  item.querySelector('p').textContent = `${Math.round(100 * confidence)}% likely.${loss}`;
  item.querySelector('pre').textContent = previewOf(bytes, encoding);
  item.querySelector('button').addEventListener('click', () => save(name, bytes, encoding));
  return item;
}

async function show(file) {
  if (!file) return;
  readings.replaceChildren();
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const found = detect(bytes);
    const guesses = found.encoding ? [found, ...found.alternatives].slice(0, MOST_READINGS) : [];
    readings.replaceChildren(...guesses.map((guess) => itemFor(file.name, bytes, guess)));
    status.textContent = `${file.name} ${guesses.length > 0 ? 'may be read as:' : 'does not look like text.'}`;
  } catch (error) {
    status.textContent = `${file.name} could not be read: ${error.message}`;
  }
}

chooser.addEventListener('change', () => show(chooser.files[0]));
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  event.preventDefault();
  show(event.dataTransfer.files[0]);
});
status.textContent = 'Ready.';
