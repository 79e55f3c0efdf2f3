// 'ucodec/documents': what some bytes are, and what they become. It knows no file system, and runs in browsers.
export { convertDocument, decodeDocument, type ConvertedDocument } from './api';
export type { ConvertDocumentOptions, DecodeDocumentOptions } from './options/options';
export type { Change, DocumentReport, DocumentStatus, Mention, Preview } from './reports/report';
export type { DocumentText } from './text';
