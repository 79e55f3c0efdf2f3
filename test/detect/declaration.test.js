const iconvLite = require('iconv-lite');
const { decodeAuto, detect } = require('ucodec');

// Only a declaration can say that this is Polish in ISO 8859-13.
const ambiguous = (head) => iconvLite.encode(`${head}\n1 ż 2\n`, 'iso-8859-13');

test.each([
  '<meta charset="iso-8859-13">',
  '<!DOCTYPE html><META CHARSET=ISO-8859-13>',
  '<meta http-equiv="Content-Type" content="text/html; charset=iso-8859-13">',
  "<meta content='text/html;charset=latin7' http-equiv=content-type />",
  '<!-- <meta charset="koi8-r"> --><meta name="a" content="b"><meta charset="iso-8859-13"/>',
  '<?xml version="1.0" encoding="ISO-8859-13"?>',
  '@charset "iso-8859-13";',
  '#!/usr/bin/python\r\n# -*- coding: iso-8859-13 -*-',
  ';; -*- coding: iso-8859-13-unix-*-',
  '# vim: set fileencoding=iso8859_13 :',
])('%j is a declaration', (head) => {
  expect(detect(ambiguous(head))).toMatchObject({ encoding: 'iso-8859-13', source: 'declaration' });
});

test.each([
  '<!-- <meta charset="iso-8859-13"> -->',
  '<meta name="description" content="charset=iso-8859-13">',
  'open(path, encoding="iso-8859-13")',
  '#\n#\n# coding: iso-8859-13',
  '<meta charset="no-such-charset">',
  '<meta charset="utf-16">',
  '<meta charset="utf-8">',
  '<meta charset="cp037">',
])('%j does not count', (head) => {
  expect(detect(ambiguous(head)).source).toBe('statistics');
});

test('a declaration that the text belies is overruled', () => {
  const text = '<meta charset="windows-1252"><p>Съешь же ещё этих мягких французских булок</p>';
  expect(detect(iconvLite.encode(text, 'koi8-r'))).toMatchObject({ encoding: 'koi8-r', source: 'statistics' });
  expect(detect(Buffer.from(text)).encoding).toBe('utf-8');
});

test('declared Latin-1 with curly quotes is windows-1252', () => {
  const text = '<meta charset="iso-8859-1"><p>“Café”</p>';
  expect(decodeAuto(iconvLite.encode(text, 'windows-1252'))).toMatchObject({ text, encoding: 'windows-1252' });
});

test('a declaration tells Romanian comma from cedilla', () => {
  const text = '<?xml version="1.0" encoding="iso-8859-16"?><p>Țara și poporul își apără libertățile</p>';
  expect(decodeAuto(iconvLite.encode(text, 'iso-8859-16')).text).toBe(text);
});

test('a declared charset need not be one that is tried unasked', () => {
  const text = '<meta charset="cp922"><p>Šokolaad ja žürii on võõrsõnad</p>';
  expect(decodeAuto(iconvLite.encode(text, 'cp922')).text).toBe(text);
});

test('a declaration does not widen the candidates', () => {
  expect(detect(ambiguous('@charset "iso-8859-13";'), { candidates: ['cp852'] }).encoding).toBe('cp852');
});
