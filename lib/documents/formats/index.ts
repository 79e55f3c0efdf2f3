export { BodyScanner, type BodyFindings } from './body-scanner';
export { formatOf, type Format } from './format-of';
export { LengthError, LengthRecounter, type RecountOptions } from './length-recounter';
export { noteOnReader, type Target } from './readers';
export type { FileStart } from './rows';
