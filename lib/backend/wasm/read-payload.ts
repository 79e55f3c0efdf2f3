// The payload is ES modules, so that browsers can import the one copy that the package has.
import { readFileSync } from 'node:fs';
import { EDITION } from '../../base/edition';

/**
 * Not every Node can `require` an ES module, so its one export is read as JSON. Where the file is not there, a bundler
 * has put it behind `required`.
 */
export function readPayload<Value>(name: string, required: () => { default: Value }): Value {
  let source;
  try {
    source = readFileSync(`${__dirname}/wasm/${EDITION}-${name}.mjs`, 'latin1');
  } catch {
    return required().default;
  }
  return JSON.parse(source.slice('export default '.length, source.lastIndexOf(';'))) as Value;
}
