// Checked as CommonJS and as an ES module, with `ucodec` replaced by each name that it is installed under.
import root, { Iconv, TextDecoder, decode } from 'ucodec';

export const text: string = decode(root.encode('text', 'shift_jis'), 'shift_jis') + new TextDecoder('gbk').decode();
export const bytes: Buffer = new Iconv('UTF-8', 'KOI8-R').convert(text);

// @ts-expect-error Were the types missing or `any`, this would pass.
export const wrong: number = decode(bytes, 'koi8-r');
