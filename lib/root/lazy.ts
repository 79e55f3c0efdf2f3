// dist/index.js: the root, with a stand-in for each export of parts/ that loads its file on first use.
import parts from 'bundle:parts';
import * as converting from './converting';
import { rootOf, VISIBLE } from './object';
import * as shared from './shared';

type Exports = Record<string, (...words: unknown[]) => unknown>;

const functions: Exports = {};
const classes: PropertyDescriptorMap = {};

for (const { names, load } of parts) {
  let loaded: Exports | undefined;
  const part = (): Exports => (loaded ??= load()(shared) as Exports);
  for (const name of names) {
    let assigned: unknown;
    // A class cannot be stood in for. A getter for each function would make `import` load every part.
    if (/^[A-Z]/.test(name)) {
      classes[name] = { ...VISIBLE, get: () => assigned ?? part()[name], set: (value) => (assigned = value) };
    } else Object.assign(functions, { [name]: (...words: unknown[]) => part()[name](...words) });
  }
}

export = Object.defineProperties(rootOf(converting, functions), { ...classes, _shared: { value: shared } });
