// Runs the streaming functions to their end.
const { readRecords, writeRecords } = require('ucodec/records');

/** What an iterable gives, and the error that ends it, if any. */
async function outcomeOf(iterable) {
  const items = [];
  try {
    for await (const item of iterable) items.push(item);
    return { items };
  } catch (error) {
    return { items, error };
  }
}

async function all(iterable) {
  const { items, error } = await outcomeOf(iterable);
  if (error) throw error;
  return items;
}

const read = (input, layout, options) => all(readRecords(input, layout, { encoding: 'ibm037', ...options }));

const write = async (rows, layout, options) =>
  Buffer.concat(await all(writeRecords(rows, layout, { encoding: 'ibm037', ...options })));

module.exports = { outcomeOf, read, write };
