// What the page says of a file. A report's own advice is left out, since it names the command's flags.

export function summaryOf(file, { report, mixed, choices }) {
  const { status, encoding, message = 'it is binary data' } = report;
  const pick =
    choices.length > 1 ? 'Save the one in which the marked letters are right.' : 'Check that it looks right.';
  if (status === 'binary' && report.advice) return `It was left alone: ${message}. If it is text, choose its charset.`;
  if (status === 'binary' && file.type.startsWith('image/')) return 'It is a picture, so it has no text to convert.';
  if (status === 'binary') return `It is not text: ${message}.`;
  if (status === 'failed') return `It cannot be converted safely: ${message}.`;
  if (mixed && status === 'unsure')
    return `A part of it is Unicode already, and the charset of the rest is not certain. ${pick}`;
  if (mixed) return `A part of it is Unicode already, and the rest is in ${encoding}. Saving makes all of it UTF-8.`;
  if (status === 'unsure') return `Its charset is not certain. ${choices.length > 0 ? pick : 'Choose one.'}`;
  if (status === 'converted') return `It is in ${encoding}.`;
  return encoding === 'ascii' ? 'It is plain ASCII, which is UTF-8 already.' : 'It is UTF-8 already.';
}

export function outcomeOf(name, { notes = [], mentions = [] }) {
  const stale = mentions.map(({ line, text }) => `Line ${line} still names the old charset: ${text}`);
  return [`Saved as ${name}.`, ...notes, ...stale].join('\n');
}
