import { join } from 'node:path';
import load from 'node-gyp-build';

/** Loads the source build if there is one, and else this platform's prebuild. */
export function loadAddon(): unknown {
  return load(join(__dirname, '..'));
}
