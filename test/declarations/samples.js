// Files of each format, by name. [old→new] marks what converting them from windows-1252 to UTF-8 changes.
const LICENCE = (mark) =>
  `${mark} You may copy this, and change it, as long as this notice stays with it.\n`.repeat(120);
const PO = String.raw`msgid ""
msgstr ""
"Language: de\n"
"Content-Type: text/plain; charset=[CP1252→UTF-8]\n"

msgid "Use charset=CP1252"
msgstr "Schön: <meta charset=latin1>"
`;

/** These are known by what they start with, under any name. */
const SELF_EVIDENT = {
  'de.po': PO.replace('<meta charset=latin1>', 'charset=latin1'),
  'licensed.po': LICENCE('#') + PO.replaceAll('\n', '\r\n'),
  'mysql.sql': String.raw`/*M!999999\- enable the sandbox mode */
-- It's a dump. SET NAMES latin1;
/*!40101 SET @OLD_CHARACTER_SET_CLIENT=@@CHARACTER_SET_CLIENT */;
/*!40101 SET NAMES [latin1→utf8mb4] */;
/*!40101 SET character_set_client = utf8 */;
CREATE TABLE t (a text CHARACTER SET latin1) DEFAULT CHARSET=latin1 COLLATE latin1_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO t VALUES ('é\';SET NAMES latin1;'),('\\'),('a
SET NAMES latin1;
');
/*
SET NAMES latin1;
*/
/*!50003 SET character_set_client  = [latin1→utf8mb4] */ ;
SET sql_mode='', @@session.character_set_client='[latin1→utf8mb4]'; set character set [latin1→utf8mb4];
SET NAMES '[latin1→utf8mb4]' COLLATE ['latin1_german1_ci'→utf8mb4_general_ci];
SET NAMES [latin1→utf8mb4] COLLATE [latin1_bin→utf8mb4_bin];
`,
  'postgres.sql': String.raw`--
-- PostgreSQL database dump
--
SET statement_timeout = 0;
SET client_encoding = '[WIN1252→UTF8]';
SET standard_conforming_strings = on;
CREATE DATABASE d ENCODING = 'WIN1252';
ALTER ROLE r SET client_encoding TO 'WIN1252';
INSERT INTO t VALUES ('é\', E'\'');
COPY t (a) FROM stdin;
it's
SET client_encoding = 'WIN1252';
\.
CREATE FUNCTION f() RETURNS void AS $_$
SET client_encoding = 'WIN1252';
$_$;
\encoding [WIN1252→UTF8]
SET NAMES '[WIN1252→UTF8]';
`,
  'brief.tex': String.raw`% \usepackage[latin9]{inputenc}
\documentclass[a4paper]{article}\def\hint{\string\usepackage[latin1]{inputenc}}
\usepackage[T1]{fontenc}\usepackage[ % Windows
  [ansinew→utf8]
]{inputenc}
\begin{document}
100\% schön \inputencoding{[cp1252→utf8]} \verb|\inputencoding{latin1}|
\begin{verbatim}
\usepackage[latin1]{inputenc} \inputencoding{latin1}
\end{verbatim}
\end{document}
`,
  'fr.aff': `${LICENCE('#')}SET [ISO8859-1→UTF-8]\nTRY é\nSFX S Y 1\nSFX S 0 és .\n`,
  'menu.vim':
    `" scriptencoding latin1\nscriptencoding [cp1252→utf-8]\nlet g:a = 'é'\n  :scripte [latin1→utf-8]\n`.replace(
      'latin1→',
      'cp1252→',
    ),
  'app.rc': `// Généré\n#include "resource.h"\n#pragma code_page([1252→65001])\n  "#pragma code_page([1252→65001])\\r\\n"\n1 "é: #pragma code_page(1252)"\n`,
  'French.isl': '; é\r\n[LangOptions]\r\nLanguageCodePage=[1252→65001]\r\n;LanguageCodePage=1252\r\n',
  'run.bat':
    '@echo off\r\nrem & chcp 850\r\nchcp [1252→65001] >nul\r\necho é chcp 1252\r\ncls & @CHCP.com [1252→65001]\r\n',
  'page.asp':
    '<%@ Language="VBScript"\n CodePage=[1252→65001] %>\n<% Response.CharSet = "[windows-1252→utf-8]"\n' +
    "Session.CodePage = [1252→65001]\n' Session.CodePage = 1252\n%><meta charset=[windows-1252→utf-8]>é CodePage=1252",
  'page.jsp':
    '<%-- <%@ page pageEncoding="latin1" %> --%>\n<%@ page contentType="text/html; charset=[ISO-8859-1→UTF-8]"\n' +
    '  pageEncoding="[ISO-8859-1→UTF-8]" %>\né pageEncoding="latin1"',
  'response.jsp': '<%@ page contentType="text/html; charset=Shift_JIS" pageEncoding="[cp1252→utf-8]" %>é',
  'bank.ofx': 'OFXHEADER:100\r\nENCODING:[USASCII→UTF-8]\r\nCHARSET:[1252→NONE]\r\n\r\n<OFX><MEMO>é CHARSET:1252',
  'one-line.ofx': 'OFXHEADER:100DATA:OFXSGMLENCODING:[USASCII→UTF-8]CHARSET:[1252→NONE]COMPRESSION:NONE<OFX>é',
  'tree.ged': '0 HEAD\r1 SOUR X\r1 CHAR [ANSI→UTF-8]\r0 @I1@ INDI\r1 NAME René\r1 CHAR ANSI\r',
  'card.vcf':
    'BEGIN:VCARD\r\nN;CHARSET=[Windows-1252→utf-8]:René\r\nNOTE:a;CHARSET=latin1:b\r\n' +
    'ORG;CHARSET=Windows-1252;ENCODING=QUOTED-PRINTABLE:=E9=\r\nX;CHARSET=latin1:\r\nFN;CHARSET=[CP1252→UTF-8]:é\r\nEND:VCARD\r\n',
  'note.eml':
    'From: a@example.org\r\nContent-Transfer-Encoding: [7bit→8bit]\r\nContent-Type: text/plain;\r\n\tcharset="[iso-8859-1→utf-8]"\r\n' +
    'Subject: =?iso-8859-1?Q?=E9?=\r\n\r\né\r\nContent-Type: text/plain; charset=iso-8859-1\r\n',
  'box.mbox':
    'From a Mon Jan  1 00:00:00 2001\nSubject: é\nContent-Type: text/plain; charset=iso-8859-1\nContent-Transfer-Encoding: quoted-printable\n\n=E9\n\n' +
    'From b Mon Jan  1 00:00:00 2001\nContent-Type: text/plain; charset=[iso-8859-1→utf-8]\n\né\n',
  'page.xhtml':
    '<?xml version="1.0" encoding="[ISO-8859-1→UTF-8]"?><!-- <meta charset=latin1> --><meta charset=[latin1→utf-8]>é',
  'late.html': `<!-- ${LICENCE('')} -->\n<html><meta content="text/html; charset=[latin1→utf-8]"\nhttp-equiv=content-type>é`,
  'style.css': '@charset "[latin1→utf-8]";\n/* é */',
  'both.py': '# -*- coding: [iso-latin-1-unix→utf-8-unix] -*- vim: set fileencoding=[latin1→utf-8] :\n"é"\n',
  'tool.rb': '#!/usr/bin/ruby\n# ENCODING : "[ISO-8859-1→UTF-8]"\n"é"\n',
  'init.el': ';;; é -*- mode: lisp; coding: [iso-latin-9→utf-8]-dos -*-\n',
  'macros.m4': 'dnl coding: latin1 -*- coding: [latin-0→utf-8] -*-\né\n',
  'page.1': `'\\" t\n.\\" -*- coding: [ISO-8859-1→utf-8] -*-\n.TH é 1\n`,
  'main.c':
    '/*\n * é\n * vim: set ts=8 fenc=[latin1→utf-8]:\n */\n\n// vim: fenc=latin1\n/* coding: latin1 */\n' +
    '/* Local Variables: */\n/* coding: [iso-latin-1→utf-8]-unix */\n/* End: */\n/* coding: latin1 */\n// vi:fenc=[cp1252→utf-8]\n',
  'long.c': `${LICENCE('//')}// Local Variables:\r\n// coding: [latin-1→utf-8]\r\n// End:\r\né\r\n`,
  'quoted.c': `\n\n// Local Variables:\n// coding: latin-1\n// End:\n\n// vim: fenc=latin1\n${LICENCE('//')}`,
  'Tool.pm': 'package A::B;\n# =encoding latin1\n1;\n__END__\n\n=encoding [latin1→utf-8]\n\né\n\n  =encoding latin1\n',
  'guide.texi':
    '\\input texinfo @c -*- coding: [latin-1→utf-8] -*-\n@documentencoding [ISO-8859-1→UTF-8]\né\n' +
    '@verbatim\n@documentencoding ISO-8859-1\n@end verbatim\n@@documentencoding ISO-8859-1\n',
  'client.sql':
    'charset [latin1→utf8mb4]\nCREATE TABLE t (\ncharset binary(1), b text);\n/*!\\C [latin1→utf8mb4] *//*!*/;\n' +
    "INSERT INTO t (b, charset) VALUES ('é,''', 'a'), (concat('a', 'é'), _binary 'b');\n\\C [latin1→utf8mb4]\n",
  'either.sql': "SET NAMES '[latin1→utf8]';\nSELECT N'é';\n",
  'quoted.sql': "SET NAMES '[latin1→utf8mb4]';\nINSERT INTO `t` VALUES ('é');\n",
  'copy.sql': "SET NAMES '[latin1→UTF8]';\nCOPY t FROM stdin WITH (ENCODING '[LATIN1→UTF8]');\né\n\\.\n",
  'separators.mbox': ['From ', 'From a at example.org  Mon Jan  1 00:00:00 2001', 'From - Mon, 01 Jan 2001 00:00:00']
    .map(
      (line) => `${line}\nSubject: a\nContent-Type: text/plain; charset=[latin1→utf-8]\n\né\nFrom here on\nNote: é\n\n`,
    )
    .join(''),
  'japanese.mbox':
    'From a\nSubject: a\nContent-Type: text/plain; charset=iso-2022-jp\n\n\x1b$B$"\x1b(B\n\n' +
    'From b\nSubject: b\nContent-Type: text/plain; charset=[iso-2022-jp→utf-8]\n\nSaved as é\n',
  'tool.py': '#!/usr/bin/python\n# -*- coding: [latin-1→utf-8] -*-\n# coding: latin-1 é\n',
};

const MENTIONS = String.raw`SET NAMES latin1 is what the café's dump says.
SET NAMES latin1;
SET ISO8859-1
\usepackage[latin1]{inputenc}
scriptencoding latin1
#pragma code_page(1252)
chcp 1252
LanguageCodePage=1252
1 CHAR ANSI
CHARSET:1252
Content-Type: text/plain; charset=iso-8859-1
<%@ page pageEncoding="latin1" %>
    <meta charset="latin1">
`;

/** For these the name matters. */
const NAMED = {
  'mars.po': PO,
  'template.pot': 'msgid ""\nmsgstr "Content-Type: text/plain; charset=CHARSET\\n"\n# é\n',
  'odd.sql': 'SELECT 1;\nSET NAMES [latin1→utf8mb4];\nSELECT "é", \'<meta charset=latin1>\';',
  'late.cmd': 'title x\nchcp [850→65001]\necho é',
  'page.cgi': 'print "<meta charset=[latin1→utf-8]>é";\n# A <meta charset=latin1> tag\n',
  'hyph_de.dic': '[ISO8859-1→UTF-8]\nä1b\n',
  'names.dic': '2\nISO8859-1\né\n',
  'zone.master': 'é IN A 192.0.2.1\n',
  'notes.txt': MENTIONS,
  README: MENTIONS,
  'guide.md': `# The encoding: latin1\n\n${MENTIONS.slice(MENTIONS.indexOf('\n'))}é`,
  'http.txt': 'Content-Type: text/plain; charset=iso-8859-1\n\nis what the café sends.',
};

/** The text of a sample before its conversion, and after. */
const sidesOf = (sample) => ['$1', '$2'].map((side) => sample.replace(/\[([^[\]→]*)→([^\]]+)\]/g, side));

module.exports = { SELF_EVIDENT, NAMED, sidesOf };
