// 'ucodec/records': files whose records mix text with zoned, packed and binary numbers.
export type { CopybookError } from './copybook/error';
export { parseCopybook, type CopybookOptions } from './copybook/parse';
export type { Field, Layout, Redefinition, Row, VariableTable } from './layout';
export { detectFraming } from './numbers-in';
export { readRecords, type ReadRecordsOptions, type RecordsInput } from './read';
export type { Framing, RecordsOptions } from './settings';
export type { RowToWrite } from './shape-writer';
export { fieldsOf } from './shapes';
export { writeRecords, type WriteRecordsOptions } from './write';
