// What the package's root exports from this folder.
export { decodeAuto, decodeResponse, type DecodeAutoOptions, type DecodedText } from './decode-auto';
export { decodeAutoStream } from './decode-auto-stream';
export { detect } from './detect';
export type { Detection, Guess } from './detection';
export { Detector } from './detector';
export type { DetectOptions } from './options';
export { sniffHtml, type SniffOptions } from './sniff-html';
