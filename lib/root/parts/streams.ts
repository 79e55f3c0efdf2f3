// All that needs node:stream, which takes about as long to load as the root does.
export {
  convertStream,
  DecodeStream as IconvLiteDecoderStream,
  EncodeStream as IconvLiteEncoderStream,
  type StreamOptions,
} from '../../codec/transforms';
export { Iconv } from '../../compat/iconv';
export { decodeStream, encodeStream } from '../../compat/lite-streams';
