// JSP and ASP. A page's meta tag is updated too, so what it tells the server about the response has to follow.
import { declarationAtEnd, wholeLines, type Format, type Passage, type Reader } from '../format';
import { ASCII_LABELS } from '../naming';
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
  if (page) report(declarationAtEnd(page, ASCII_LABELS, at));
  if (response && (!page || page[1].toLowerCase() === response[1].toLowerCase())) {
    report(declarationAtEnd(response, ASCII_LABELS, at));
  }
}

export const JSP: Format = {
  title: 'a JSP page',
  extensions: 'jsp jspf jspx tag tagx',
  comments: /(?:\s+|<%--[^]*?(?:--%>|$))*/y,
  opening: /^<%@\s*(?:page|tag|taglib|include)\b/,
  clue: /<%@|<jsp:directive/,
  open: () => byDirective(JSP_DIRECTIVE, readPageDirective),
};

const ASP_DIRECTIVE =
  /<%--[^]*?(?:--%>|$)|<%\s?@[^>]*|(?<=(?:^|[\r\n:]|<%)[ \t]{0,40})(?:Response|Session)\.(?:CodePage|CharSet)[ \t]*=[ \t]*"?[\w.-]+/gi;

function readAspDirective(directive: string, at: number, { report }: Passage): void {
  const page = /\bCodePage\s*=\s*(?:["']\s*)?(\d+)/i.exec(directive);
  const label = /^Response\.CharSet\s*=\s*"([\w.-]+)/i.exec(directive);
  if (page) report(declarationAtEnd(page, CODE_PAGES, at));
  if (label) report(declarationAtEnd(label, ASCII_LABELS, at));
}

export const ASP: Format = {
  title: 'an ASP page',
  extensions: 'asp asa aspx ascx',
  extensionsNeedingBom: 'aspx ascx asax ashx asmx master',
  opening: /^<%\s?@\s*(?:Language|CodePage|Page\b.*\bCodePage)/i,
  clue: /<%\s?@|CodePage|CharSet/i,
  open: () => byDirective(ASP_DIRECTIVE, readAspDirective),
};
