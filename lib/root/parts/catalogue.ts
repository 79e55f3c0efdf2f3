export {
  describeEncoding,
  describeEncodings,
  type EncodingDescription,
  type FoundEncoding,
  type SearchOptions,
} from '../../charsets/describe';
export { listEncodings, type ListOptions } from '../../charsets/list';
