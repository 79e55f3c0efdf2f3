// A file's name and text are only ever put in text nodes and attributes, so neither can become markup.
import { inWorker } from './converter.mjs';
import { outcomeOf, summaryOf } from './sentences.mjs';

const copyOf = (template) => document.querySelector(template).content.firstElementChild.cloneNode(true);
const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });

let charsets;

/** Marks the characters that some other choice does not have on that line. */
function marked(text, otherTexts) {
  const differs = (character) => otherTexts.some((other) => !other.includes(character));
  return text.split(/([^\0-\x7f]\p{M}*)/u).map((part, at) => (at % 2 && differs(part) ? element('mark', part) : part));
}

function showLines(table, { lines }, choices) {
  for (const { line, text } of lines) {
    const others = choices.flatMap((choice) => choice.lines).filter((other) => other.line === line);
    const row = table.insertRow();
    row.append(Object.assign(element('th', line ?? ''), { scope: 'row' }));
    const cell = Object.assign(row.insertCell(), { dir: 'auto' });
    cell.append(
      ...marked(
        text,
        others.map((other) => other.text),
      ),
    );
  }
}

function download(blob, name) {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** One way to read a file, with the button that saves it. */
function itemFor(file, choice, choices, bomBox) {
  const item = copyOf('#choice');
  const [saveButton, forceButton, outcome] = ['.save', '.force', '.outcome'].map((each) => item.querySelector(each));
  item.querySelector('.name').textContent = choice.encoding;
  if (choice.confidence) item.querySelector('small').textContent = `${Math.ceil(100 * choice.confidence)}% likely`;
  showLines(item.querySelector('table'), choice, choices);

  async function save(overrides) {
    outcome.textContent = 'Converting…';
    forceButton.hidden = true;
    try {
      const bom = bomBox.checked ? { addBom: true } : { stripBom: true };
      const { report, blob } = await inWorker('save', file, { ...choice.options, ...bom, ...overrides });
      const name = file.name.replace(/(?<=.)(\.[^.]+)?$/, '.utf-8$1');
      if (blob) download(blob, name);
      outcome.textContent = blob ? outcomeOf(name, report) : `Not saved: ${report.message ?? 'it is not text'}.`;
      forceButton.hidden = Boolean(blob || overrides);
    } catch (error) {
      outcome.textContent = `Not saved: ${error.message}`;
    }
  }

  saveButton.addEventListener('click', () => save());
  forceButton.addEventListener('click', () => save({ force: !choice.options.mixed, invalid: 'replace' }));
  for (const button of [saveButton, forceButton]) {
    button.setAttribute('aria-label', `${button.textContent}: ${file.name}, read as ${choice.encoding}`);
  }
  return item;
}

/** Lets the user add any charset to the choices, in the place of the one that they added before. */
async function offerCharsets(section, file, { mixed, choices }) {
  const [select, bomBox] = ['select', '.bom input'].map((each) => section.querySelector(each));
  for (const { name, description } of await (charsets ??= inWorker('charsets'))) {
    select.add(new Option(description ? `${name}: ${description}` : name, name));
  }
  const numbers = choices[0]?.lines.flatMap(({ line }) => line ?? []);
  let added;
  select.addEventListener('change', async () => {
    try {
      const from = select.value;
      const choice = from && (await inWorker('preview', file, { from, mixed }, numbers));
      if (select.value !== from) return;
      added?.remove();
      if (choice) section.querySelector('ol').append((added = itemFor(file, choice, choices, bomBox)));
      section.querySelector('.bom').hidden = false;
    } catch (error) {
      section.querySelector('.summary').textContent = `It could not be read: ${error.message}`;
    }
  });
  section.querySelector('.charset').hidden = false;
}

function sectionFor(file) {
  const section = copyOf('#file');
  section.querySelector('h2').textContent = file.name;
  section.querySelector('.summary').textContent = 'Reading…';
  section.setAttribute('aria-label', file.name);
  section.setAttribute('aria-busy', 'true');
  return section;
}

async function show(file, section) {
  const [summary, bomBox] = ['.summary', '.bom input'].map((each) => section.querySelector(each));
  try {
    const found = await inWorker('inspect', file);
    const { report, choices } = found;
    summary.textContent = file.size === 0 ? 'It is empty, so there is nothing to convert.' : summaryOf(file, found);
    if (file.size === 0) return;
    bomBox.checked = found.hasBom;
    section.querySelector('.bom').hidden = choices.length === 0;
    section.querySelector('ol').append(...choices.map((choice) => itemFor(file, choice, choices, bomBox)));
    const isSettled = report.status === 'unchanged' || (report.status === 'binary' && !report.advice);
    if (!isSettled) await offerCharsets(section, file, found);
  } catch (error) {
    summary.textContent = `It could not be read: ${error.message}`;
  } finally {
    section.removeAttribute('aria-busy');
  }
}

/** The newest files come first. One is read at a time, so that only one is in memory. */
async function add(fileList) {
  const files = [...fileList];
  const sections = files.map(sectionFor);
  document.querySelector('#files').prepend(...sections);
  for (const [at, file] of files.entries()) await show(file, sections[at]);
}

const chooser = document.querySelector('#target input');
function addChosen() {
  add(chooser.files);
  // So that choosing the same file again is a change.
  chooser.value = '';
}

chooser.addEventListener('change', addChosen);
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  event.preventDefault();
  add(event.dataTransfer.files);
});
// Files may have been chosen before this script was loaded.
addChosen();
