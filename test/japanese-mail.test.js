// The bytes in the encoded words are those that glibc's iconv writes.
const { execFileSync } = require('node:child_process');

test.each([
  ['plain text around a word', 'Re: =?ISO-2022-JP?B?GyRCMnE1RBsoQg==?= (2)', 'Re: 会議 (2)'],
  ['the Q encoding', '=?iso-2022-jp?q?=1B$B2q5D=1B(B_A?=', '会議 A'],
  ['a fold inside a character', '=?ISO-2022-JP?B?GyRCMg==?=\r\n =?ISO-2022-JP?B?cTVEGyhC?=', '会議'],
  ['no encoded word', 'Hello', 'Hello'],
])('the mail example reads a subject with %s', (_, header, subject) => {
  const args = [require.resolve('../examples/japanese-mail.js'), `Subject: ${header}`];
  expect(execFileSync(process.execPath, args, { encoding: 'utf8' }).split('\n')[0]).toBe(subject);
});
