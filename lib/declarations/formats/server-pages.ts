// JSP and ASP. A page's meta tag is updated too, so what it tells the server about the response has to follow.
import {
  declarationAtEnd,
  isAmong,
  wholeLines,
  type Conversion,
  type Format,
  type Passage,
  type Reader,
} from '../format';
import { JAVA, WEB } from '../reader-names';
import { CODE_PAGES } from './windows';

/** A reader that is shown each match of `pattern` in whole lines. A match that reaches their end is waited for. */
function byDirective(pattern: RegExp, read: (directive: string, at: number, passage: Passage) => void): Reader {
  return (passage) => {
    const end = wholeLines(passage);
    for (const { 0: directive, index } of passage.text.slice(0, end).matchAll(pattern)) {
      if (index + directive.length === end && !passage.isForced) return index;
      if (!directive.startsWith('<%--')) read(directive, index, passage);
    }
    return end;
  };
}

const JSP_DIRECTIVE = /<%--[^]*?(?:--%>|$)|<(?:%@\s*|jsp:directive\.)(?:page|tag)\b[^>]*/g;

/** Without a pageEncoding, the response's charset is also the file's. If the two differ, the response keeps its own. */
function readPageDirective(directive: string, at: number, { report }: Passage): void {
  const page = /\bpageEncoding\s*=\s*["']([\w.:-]+)/.exec(directive);
  const response = /\bcontentType\s*=\s*["'][^"']{0,100}?charset\s*=\s*([\w.:-]+)/i.exec(directive);
  if (page) report(declarationAtEnd(page, JAVA, at));
  if (response && (!page || page[1].toLowerCase() === response[1].toLowerCase())) {
    report(declarationAtEnd(response, JAVA, at));
  }
}

export const JSP: Format = {
  title: 'a JSP page',
  extensions: 'jsp jspf jspx tag tagx',
  comments: /(?:\s+|<%--[^]*?(?:--%>|$))*/y,
  opening: /^<%@\s*(?:page|tag|taglib|include)\b/,
  clue: /coding|charset/i,
  holds: /<%@|<jsp:directive/,
  open: () => byDirective(JSP_DIRECTIVE, readPageDirective),
};

const ASP_DIRECTIVE =
  /<%--[^]*?(?:--%>|$)|<%\s?@[^>]*|(?<=(?:^|[\r\n:]|<%)[ \t]{0,40})(?:Response|Session)\.(?:CodePage|CharSet)[ \t]*=[ \t]*"?[\w.-]+/gi;

function readAspDirective(directive: string, at: number, { report }: Passage): void {
  const page = /\bCodePage\s*=\s*(?:["']\s*)?(\d+)/i.exec(directive);
  const label = /^Response\.CharSet\s*=\s*"([\w.-]+)/i.exec(directive);
  if (page) report(declarationAtEnd(page, CODE_PAGES, at));
  if (label) report(declarationAtEnd(label, WEB, at));
}

const ASP_NET = { extensions: 'aspx ascx asax ashx asmx master', opening: /<%|\brunat\s*=/i };

/** ASP.NET takes CodePage for the response alone. It reads a file without a BOM as web.config or Windows says. */
function readAsp(extension: string, conversion: Conversion | undefined): Reader {
  const read = byDirective(ASP_DIRECTIVE, readAspDirective);
  let lacksBom = isAmong(extension, ASP_NET.extensions) && conversion?.target.charset.isUtf8 && !conversion.hasBom;
  return (passage) => {
    if (lacksBom && ASP_NET.opening.test(passage.text)) {
      lacksBom = false;
      passage.report({
        obstacle: 'is an ASP.NET page, which is read as UTF-8 only if it has a BOM',
        advice: 'Add --add-bom, unless web.config sets fileEncoding to utf-8.',
        blocks: ['charset', 'bom'],
        sparesAscii: true,
        start: 0,
      });
    }
    return read(passage);
  };
}

export const ASP: Format = {
  title: 'an ASP page',
  extensions: `asp asa ${ASP_NET.extensions}`,
  needsBom: ASP_NET,
  opening: /^<%\s?@\s*(?:Language|CodePage|Page\b.*\bCodePage)/i,
  clue: /codepage|charset/i,
  open: readAsp,
};
