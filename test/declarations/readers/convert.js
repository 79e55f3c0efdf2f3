const { Sandbox } = require('../../cli/sandbox');

/** Runs the command on a file, with `from` as all that detection may guess. Throws what it says if it refuses. */
function convert(bytes, fileName, { from, to = 'utf-8', hasBom, change, keepsDeclaration, isForced }) {
  const flags = [
    change === 'text' ? 'repair' : `convert -t ${to}`,
    isForced ? `-f ${from} --force` : from !== 'utf-8' && `--candidates ${from} --min-confidence 0`,
    hasBom && '--add-bom',
    keepsDeclaration && '--keep-declaration',
  ];
  const box = new Sandbox({ [fileName]: bytes });
  try {
    const { status, stdout, stderr } = box.ucodec(`${flags.filter(Boolean).join(' ')} --in-place ${fileName}`);
    if (status !== 0) throw new Error(stdout + stderr);
    return box.read(fileName);
  } finally {
    box.remove();
  }
}

module.exports = { convert };
