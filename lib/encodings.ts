// `iconv-lite/encodings`, which programs under Jest require and assign to `encodings`.
import { encodings } from './index';

export = encodings;
