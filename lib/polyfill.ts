// Installs the web classes as globals, in place of the host's own.
import { TextDecoder, TextDecoderStream, TextEncoder, TextEncoderStream } from './index';

for (const [name, value] of Object.entries({ TextDecoder, TextEncoder, TextDecoderStream, TextEncoderStream })) {
  Object.defineProperty(globalThis, name, { value, writable: true, configurable: true, enumerable: false });
}
