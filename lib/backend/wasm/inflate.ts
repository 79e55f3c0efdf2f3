import { Buffer } from 'node:buffer';
import { inflateRawSync } from 'node:zlib';

export const inflateBase64 = (text: string): Uint8Array<ArrayBuffer> => inflateRawSync(Buffer.from(text, 'base64'));
