const { decode, encode } = require('ucodec');
const { internal } = require('../../support/internals');

const modules = internal('../test/declarations/readers/modules.js');
const { agreesWith, declarationIn, DeclarationEditor, defaultNames, namesOf } = modules;

/** The steps of the command, without its files. `from` stands for what detection says. */
function convert(bytes, fileName, { from, to = 'utf-8', hasBom = false, change, keepsDeclaration }) {
  const declared = keepsDeclaration ? undefined : declarationIn(bytes, fileName);
  const { name, dialect } = declared && agreesWith(declared, defaultNames.get(from), true) ? declared : { name: from };
  const output = encode(decode(bytes, name, { dialect, fatal: true }), to, { fatal: true, addBOM: false });
  const editor = new DeclarationEditor(to, { fileName, from: namesOf(dialect).get(name), hasBom, change });
  const parts = keepsDeclaration ? [output] : editor.pass(output, true);
  return Buffer.concat([encode(hasBom ? '\ufeff' : '', to, { addBOM: false }), ...parts]);
}

module.exports = { ...modules, convert };
