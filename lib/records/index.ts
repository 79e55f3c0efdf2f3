// 'ucodec/records': files whose records mix text with zoned, packed and binary numbers.
export type { ByteFraming } from './framing';
