// The object that `require('ucodec')` gives. Like iconv-lite's it is plain and writable, so that programs can assign its
// settings and tests can stub its functions.
import { exposeEncodings } from '../compat/lite-registry';
import { SETTERS } from '../compat/lite-settings';

export const VISIBLE = { enumerable: true, configurable: true };

export function rootOf(api: Record<string, unknown>, standIns: object = {}): Record<string, unknown> {
  // Turning a property into an accessor would slow down the look-up of every other, so the settings are added afresh.
  const isFixed = ([name]: [string, unknown]): boolean => !(name in SETTERS) && name !== 'encodings';
  const root: Record<string, unknown> = { ...Object.fromEntries(Object.entries(api).filter(isFixed)), ...standIns };
  for (const name of Object.keys(SETTERS) as (keyof typeof SETTERS)[]) {
    Object.defineProperty(root, name, { ...VISIBLE, get: () => api[name], set: SETTERS[name] });
  }
  // Not enumerable, since copying the root's properties, as `import *` does, must not build the table.
  Object.defineProperty(root, 'encodings', { ...VISIBLE, enumerable: false, ...exposeEncodings(root) });
  // For code transpiled without interop helpers.
  return Object.defineProperty(root, 'default', { value: root, writable: true, configurable: true });
}
