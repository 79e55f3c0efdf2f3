// The object that `require('ucodec')` gives. Like iconv-lite's it is plain and writable, so that programs can assign its
// settings and tests can stub its functions.
import { exposeEncodings } from './compat/lite-registry';
import { SETTERS } from './compat/lite-settings';
import * as api from './index';

// Turning a property into an accessor would slow down the look-up of every other, so the settings are added afresh.
const isFixed = ([name]: [string, unknown]): boolean => !(name in SETTERS) && name !== 'encodings';
const root = { ...Object.fromEntries(Object.entries(api).filter(isFixed)) };
const visible = { enumerable: true, configurable: true };

for (const name of Object.keys(SETTERS) as (keyof typeof SETTERS)[]) {
  Object.defineProperty(root, name, { ...visible, get: () => api[name], set: SETTERS[name] });
}
// Not enumerable, since copying the root's properties, as `import *` does, must not build the table.
Object.defineProperty(root, 'encodings', { ...visible, enumerable: false, ...exposeEncodings(root) });
// For code transpiled without interop helpers.
Object.defineProperty(root, 'default', { value: root, writable: true, configurable: true });

export = root;
