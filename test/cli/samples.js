// Short texts, and their bytes as iconv-lite writes them.
const lite = require('iconv-lite');

const RUSSIAN = 'Имя;Город\r\nИван Петров;Москва, улица Строителей\r\nОльга Смирнова;Новосибирск, главная площадь\r\n';
const JAPANESE = '明日の会議は午前十時から始まります。\n資料を忘れずに持ってきてください。\n';
const FRENCH = 'Le garçon a commandé une crème brûlée à côté de la fenêtre.\nC’était très réussi, et ça coûtait 5 €.\n';

const bytesOf = (text, encoding = 'utf-8') => lite.encode(text, encoding);

module.exports = {
  RUSSIAN,
  JAPANESE,
  FRENCH,
  bytesOf,
  russian: bytesOf(RUSSIAN, 'cp1251'),
  japanese: bytesOf(JAPANESE, 'shift_jis'),
  french: bytesOf(FRENCH, 'cp1252'),
  png: Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c489000000', 'hex'),
  /** Equally good as IBM037 and as IBM500, which differ in the 4F. */
  ambiguous: Buffer.from('e388854094969995899587409585a6a24f40e38885408595844096864081939340a388899587a225', 'hex'),
};
