export { describeEncoding, type EncodingDescription } from '../../charsets/describe';
export { listEncodings, type ListOptions } from '../../charsets/list';
