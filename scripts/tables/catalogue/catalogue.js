// Collects the charsets of all dialects, keeps one record for those that are equal, and picks each table's base.
const { createHash } = require('node:crypto');
const { decodingCorrections, encodingCorrections, shape } = require('./corrections');

const sizeOf = (fields) => Object.values(fields).flat().join(' ').length;
const digest = (value) => createHash('sha256').update(JSON.stringify(value)).digest('hex');
const isEbcdic = ({ decode }) => decode.get('40') === ' ' && decode.get('F0') === '0';

/** The table in which EBCDIC's 15 is the line feed, if this one has it at 25. */
function withSwappedNewlines(table) {
  if (table.decode.get('25') !== '\n' || table.decode.get('15') !== '\x85') return undefined;
  return {
    ...table,
    icu: undefined,
    decode: new Map([...table.decode, ['15', '\n'], ['25', '\x85']]),
    encode: new Map([...table.encode, ['\n', '15'], ['\x85', '25']]),
  };
}

class Catalogue {
  /** `{ title, fields }` for each charset. A field is a list of words, and a charset is known by its index. */
  records = [];
  #indexes = new Map();
  #bases = [];
  #tables = new Map();
  #firstIndex;

  /** `firstIndex` is the count of the records that come before this catalogue's. */
  constructor(firstIndex = 0) {
    this.#firstIndex = firstIndex;
  }

  /** The table that a charset was added with, if it is one. */
  tableAt(index) {
    return this.#tables.get(index);
  }

  /** A test of whether any table writes a character. */
  writable() {
    const texts = new Set();
    for (const { encode } of this.#tables.values()) for (const text of encode.keys()) texts.add(text);
    return (character) => texts.has(character);
  }

  #intern(identity, title, makeFields) {
    const key = digest(identity);
    if (!this.#indexes.has(key)) {
      const index = this.#firstIndex + this.records.length;
      this.#indexes.set(key, index);
      this.records.push({ title, fields: makeFields(index) });
    }
    return this.#indexes.get(key);
  }

  /** Adds a charset that is code rather than a table. `engine` is the engine's name, followed by flags. */
  addEngine(title, engine, fields = {}) {
    const [name, ...flags] = engine.split(' ');
    const all = { engine: [name], flags, ...fields };
    return this.#intern(all, title, () => all);
  }

  /** Adds a table. One that ICU holds has `icu: { name, decode }`, with the mappings as ICU gives them. */
  addTable(title, table, flags = []) {
    const own = { engine: [table.engine], flags: [...flags], ...shape(table), ...encodingCorrections(table) };
    if (isEbcdic(table)) own.flags.push('ebcdic');
    const index = this.#intern([own, decodingCorrections(table)], title, (newIndex) => {
      const source = table.icu
        ? { icu: [table.icu.name], ...decodingCorrections(table, table.icu.decode) }
        : this.#cheapestSource(table);
      const depth = source.base ? this.#bases.find((base) => base.index === source.base[0]).depth + 1 : 0;
      this.#bases.push({ index: newIndex, decode: table.decode, depth });
      return { ...own, ...source };
    });
    this.#tables.set(index, table);
    const swapped = withSwappedNewlines(table);
    const { fields } = this.records[index - this.#firstIndex];
    if (swapped) fields.alternate = [this.addTable(`${title}, LF at 15`, swapped, flags)];
    return index;
  }

  #cheapestSource(table) {
    const stride = Math.ceil(table.decode.size / 400);
    const sample = [...table.decode].filter((_, index) => index % stride === 0);
    // Loading a base takes time in proportion to its size, so a much larger one has to earn its place.
    const burden = ({ decode, depth }) => Math.max(0, decode.size - table.decode.size) / 50 + 4 * depth;
    const estimate = (base) =>
      5 * stride * sample.filter(([code, text]) => base.decode.get(code) !== text).length + burden(base);
    const shortlist = this.#bases
      .map((base) => ({ base, cost: estimate(base) }))
      .sort((a, b) => a.cost - b.cost)
      .slice(0, 5);
    const standalone = decodingCorrections(table);
    const options = shortlist.map(({ base }) => {
      const fields = { base: [base.index], ...decodingCorrections(table, base.decode) };
      return { fields, cost: sizeOf(fields) + burden(base) };
    });
    return [{ fields: standalone, cost: sizeOf(standalone) }, ...options].sort((a, b) => a.cost - b.cost)[0].fields;
  }

  /** Adds an ISO 2022 charset, given its graphic sets. */
  addSets(title, engine, sets) {
    const words = sets.map(({ escape, prefix = '0', table }) => {
      return `${escape},${this.addTable(`${title}, ESC ${escape}`, table)},${prefix}`;
    });
    return this.addEngine(title, engine, { sets: words });
  }
}

module.exports = { Catalogue };
