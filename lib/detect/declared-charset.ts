import { Buffer } from 'node:buffer';
import { defaultNames } from '../charsets/names';
import { findDeclaration, HEAD_LENGTH } from '../declarations/declaration';

/** The name of the charset that the start of an input declares, if it declares one that exists. */
export function declaredCharset(bytes: Uint8Array): string | undefined {
  if (bytes.length === 0) return undefined;
  const head = Buffer.from(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, HEAD_LENGTH));
  const name = findDeclaration(head.toString('latin1'))?.name.toLowerCase();
  return name !== undefined && defaultNames.find(name) ? name : undefined;
}
