/** `[name, dialect]` of a charset for each engine, and for each flag or table shape that changes what an engine does. */
const ONE_OF_EACH_KIND = Object.entries({
  web: 'utf-8 utf-16be shift_jis euc-jp iso-2022-jp gb18030 big5 euc-kr windows-1253',
  default:
    'utf-16 utf-32 utf-32be cesu-8 modified-utf-8 utf-7 utf-7-imap base64 hex iso-2022-jp big5 windows-1258 cp037 ' +
    'ibm-930 ibm-1390 ibm-16684 gsm-03.38-2009 SCSU BOCU-1 LMBCS-1 ISCII,version=0 x11-compound-text ' +
    'IMAP-mailbox-name UTF-16,version=1 ISO_2022,locale=ja,version=2 ISO_2022,locale=ko,version=0 ' +
    'ISO_2022,locale=zh,version=1 utf-8-mac marc-8 ansel vni gsm7-hindi dvb dvb-iso-6937 ' +
    'ISO_2022_IR_13,ISO_2022_IR_87,ISO_2022_IR_159 ISO_2022_IR_100,ISO_2022_IR_149',
  gnu:
    'UTF-16 UTF-32 UCS-2 UTF-7 UTF-7-IMAP SHIFT_JIS SHIFT_JISX0213 EUC-TW JOHAB CP1255 CP1258 TCVN ISO_6937 ' +
    'ISO-2022-JP ISO-2022-JP-2 ISO-2022-JP-3 ISO-2022-KR ISO-2022-CN-EXT HZ C99 JAVA JIS_X0208 TSCII',
  windows: '50220 50222 20932',
  mysql: 'utf8mb3',
  icu: 'UTF-8 UTF-16 UTF-32 UTF-7 Shift_JIS gb18030 ibm-1390 LMBCS-1',
}).flatMap(([dialect, names]) => names.split(' ').map((name) => [name, dialect]));

module.exports = { ONE_OF_EACH_KIND };
