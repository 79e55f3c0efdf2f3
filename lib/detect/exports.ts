// What the package's root exports from this folder.
export type { DecodeAutoOptions } from './auto-options';
export type { EncodingChoice } from './choice';
export { decodeAuto, decodeResponse, type DecodedText } from './decode-auto';
export { decodeAutoStream, type DecodeAutoStream } from './decode-auto-stream';
export { detect } from './detect';
export type { Detection, Guess } from './detection';
export { Detector } from './detector';
export type { DetectOptions } from './options';
export { sniffHtml, type SniffOptions } from './sniff-html';
