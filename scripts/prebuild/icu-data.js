// Cuts ICU's common data down to the converters' tables and their alias table.
//
// After its header, the file has a count and, for each item in the order of their names, the offsets of its name and
// of its data. Offsets start at the count. An item ends where the next begins, and is aligned to 16 bytes.
const ALIGNMENT = 16;
const ENTRY_SIZE = 8;

function readItems(body) {
  const count = body.readUInt32LE(0);
  const field = (index, offset) => body.readUInt32LE(4 + index * ENTRY_SIZE + offset);
  return Array.from({ length: count }, (_, index) => ({
    name: body.subarray(field(index, 0), body.indexOf(0, field(index, 0)) + 1),
    data: body.subarray(field(index, 4), index + 1 < count ? field(index + 1, 4) : body.length),
  }));
}

function writeItems(items) {
  const contents = Buffer.alloc(4 + items.length * ENTRY_SIZE);
  const parts = [contents];
  let size = contents.length;
  const append = (part, alignment) => {
    const padding = Buffer.alloc(-size & (alignment - 1));
    parts.push(padding, part);
    size += padding.length + part.length;
    return size - part.length;
  };
  contents.writeUInt32LE(items.length);
  items.forEach(({ name }, index) => contents.writeUInt32LE(append(name, 1), 4 + index * ENTRY_SIZE));
  items.forEach(({ data }, index) => contents.writeUInt32LE(append(data, ALIGNMENT), 8 + index * ENTRY_SIZE));
  return Buffer.concat(parts);
}

/** Each `name` is as in the file: a folder, a slash, the item's own name and a NUL. */
function converterItems(whole) {
  const items = readItems(whole.subarray(whole.readUInt16LE(0)));
  return items.filter(({ name }) => /(\.cnv|\/cnvalias\.icu)\0$/.test(name.toString('latin1')));
}

function trimIcuData(whole) {
  return Buffer.concat([whole.subarray(0, whole.readUInt16LE(0)), writeItems(converterItems(whole))]);
}

module.exports = { converterItems, trimIcuData };
