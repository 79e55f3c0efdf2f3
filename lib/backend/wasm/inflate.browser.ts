// DecompressionStream is not synchronous.
import { inflateSync } from 'fflate';

export function inflateBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return inflateSync(bytes) as Uint8Array<ArrayBuffer>;
}
