// XML, CSS and HTML.
import {
  declarationAtEnd,
  DONE,
  isAmong,
  isProse,
  leavesUnicode,
  type Conversion,
  type Format,
  type Passage,
  type Reader,
} from '../format';
import { isCharset, means, type Naming } from '../naming';
import { WEB, XML_NAMES } from '../reader-names';

/** Whether a declaration that opens the file, and is over at `closer`, may not have come in full. */
function isUnfinished({ text, isForced }: Passage, closer: string): boolean {
  return !isForced && !text.includes(closer) && text.length < 4096;
}

const XML_DOCUMENTS = 'xml xsl xslt xsd xhtml svg rss atom wsdl plist xaml resx kml gpx xlf xliff';
const XML_ENCODING = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)(?=["'])/;
const XML_VERSION = /^\s*<\?xml\s+version\s*=\s*(["'])[\d.]+\1(?![^>]*encoding)/;

/** The attribute that XML needs once it is in neither UTF-8 nor UTF-16. It takes the place of nothing. */
function missingEncoding(quote: string): Naming {
  return {
    meaning: () => 'utf-8',
    spell(target) {
      const name = XML_NAMES.spell(target, '');
      return name && ` encoding=${quote}${name}${quote}`;
    },
    targetTable: (attribute) => XML_NAMES.targetTable?.(attribute.split(quote)[1] ?? 'utf-8'),
  };
}

function readXml(passage: Passage, extension: string, conversion: Conversion | undefined): void {
  const { text, report } = passage;
  const encoding = XML_ENCODING.exec(text);
  if (encoding && isCharset(XML_NAMES.meaning(encoding[1]))) report(declarationAtEnd(encoding, XML_NAMES));
  if (encoding || !conversion) return;
  const { target, hasBom } = conversion;
  if (target.charset.isUtf8 || means('ascii', target) || (hasBom && target.charset.engine === 'utf-16')) return;
  const version = XML_VERSION.exec(text);
  if (version) report({ name: '', start: version[0].length, naming: missingEncoding(version[1]) });
  else if (isAmong(extension, XML_DOCUMENTS) && /^\s*</.test(text) && leavesUnicode(conversion)) {
    report({
      obstacle: 'is XML without a declaration, so it would still be read as UTF-8',
      advice: 'Start it with <?xml version="1.0"?>, and the encoding will be added to that.',
      sparesAscii: target.charset.unitSize === 1 && !target.charset.isEbcdic,
      start: 0,
    });
  }
}

// These two need no whole line to be recognized, since a stream of XML may have none.
export const XML: Format = {
  title: 'XML',
  clue: /<\?xml/,
  open: (extension, conversion) => (passage) => {
    if (isUnfinished(passage, '>')) return 0;
    readXml(passage, extension, conversion);
    return DONE;
  },
};

/** A browser knows UTF-16 by its BOM alone, and takes a declaration of it to mean UTF-8. */
function refuseForBrowsers(conversion: Conversion | undefined, { report }: Passage, title: string): void {
  if (conversion?.target.charset.engine !== 'utf-16' || conversion.hasBom) return;
  const obstacle = `is ${title}, and browsers read UTF-16 only if it has a BOM`;
  report({ obstacle, advice: 'Add --add-bom.', blocks: ['charset', 'bom'], start: 0 });
}

export const CSS: Format = {
  title: 'a style sheet',
  clue: /@charset/i,
  open: (_, conversion) => (passage) => {
    if (isUnfinished(passage, ';')) return 0;
    const match = /^@charset\s+["']([\w.:-]+)(?=["'])/i.exec(passage.text);
    if (!match || !isCharset(match[1])) return DONE;
    refuseForBrowsers(conversion, passage, CSS.title);
    passage.report(declarationAtEnd(match, WEB));
    return DONE;
  },
};

const PAGES = 'html htm shtml xhtml xht hta php phtml asp aspx jsp jspf cfm tpl tmpl vm ftl erb ejs hbs twig vue';
/** In these, markup is data. */
const QUOTING = 'sql po pot tex csv tsv json vcf ged log diff patch';
/** How far a meta tag is looked for in a page, and in a file that may be anything. */
const [PAGE_REACH, OTHER_REACH] = [64 << 10, 4096];

const TAG = /<!--[^]*?(?:-->|$)|<meta[\s/][^>]*|<(?:html|head|!doctype html|body)(?=[\s>])/gi;
const ATTRIBUTE = /([^\s=/"']+)(?:\s*=\s*(?:"[^"]*"?|'[^']*'?|\S*))?/g;
const CHARSET = /charset\s*=\s*(?:["']\s*)?([\w.:-]+)/i;

/** A meta tag declares a charset in an attribute of that name, or in the content of a Content-Type pragma. */
function readMeta(tag: string, at: number, passage: Passage, conversion: Conversion | undefined): void {
  if (!/charset/i.test(tag)) return;
  const isPragma = /\bhttp-equiv\s*=\s*(?:["']\s*)?content-type/i.test(tag);
  for (const attribute of tag.matchAll(ATTRIBUTE)) {
    const key = attribute[1].toLowerCase();
    const match = key === 'charset' || (key === 'content' && isPragma) ? CHARSET.exec(attribute[0]) : null;
    if (!match || !isCharset(match[1])) continue;
    refuseForBrowsers(conversion, passage, HTML.title);
    passage.report(declarationAtEnd(match, WEB, at + attribute.index));
  }
}

/** In a script that prints a page, a tag starts a line or a string. Elsewhere it is only being talked about. */
const BEFORE_MARKUP = /(?:^|[\r\n>"'])[ \t]*$/;

function readHtml(extension: string, conversion: Conversion | undefined): Reader {
  let isPage = isAmong(extension, PAGES);
  let isBlank = true;
  let reach = PAGE_REACH;
  let consumedEnd = '';
  return (passage) => {
    const { text, offset, isForced } = passage;
    if (offset === 0 && isAmong(extension, 'html htm')) refuseForBrowsers(conversion, passage, HTML.title);
    if (isBlank) isPage ||= /^\s*</.test(text);
    isBlank &&= !/\S/.test(text);
    if (!isPage && !isBlank && extension === 'txt') return DONE;
    const isBeyondReach = (at: number): boolean => offset + at >= (isPage ? reach : OTHER_REACH);
    const before = (at: number): string => (consumedEnd + text.slice(Math.max(0, at - 32), at)).slice(-32);
    // The end may be the start of a tag.
    let consumed = isForced ? text.length : Math.max(0, text.length - '<!doctype html'.length);
    for (const { 0: tag, index } of text.matchAll(TAG)) {
      if (isBeyondReach(index)) return DONE;
      if (index + tag.length === text.length && !isForced) {
        consumed = index;
        break;
      }
      consumed = Math.max(consumed, index + tag.length);
      if (tag.startsWith('<!-') || !(isPage || BEFORE_MARKUP.test(before(index)))) continue;
      if (/^<body/i.test(tag)) reach = OTHER_REACH;
      else if (!/^<meta/i.test(tag)) isPage = true;
      else if (isPage || extension !== '') readMeta(tag, index, passage, conversion);
    }
    consumedEnd = before(consumed);
    return isBeyondReach(consumed) ? DONE : consumed;
  };
}

export const HTML: Format = {
  title: 'HTML',
  clue: /charset/i,
  open: (extension, conversion) =>
    isProse(extension) || isAmong(extension, QUOTING) ? () => DONE : readHtml(extension, conversion),
};
