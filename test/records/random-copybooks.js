// Makes seeded copybooks, with a value for each field. It knows nothing of sizes or offsets.

/** Gives whole numbers below a limit, by Park and Miller's generator. */
function randomOf(seed) {
  let state = seed;
  const below = (limit) => (state = (state * 48271) % 0x7fffffff) % limit;
  return { below, pick: (choices) => choices[below(choices.length)] };
}

const BINARY = ['COMP', 'BINARY', 'COMP-4', 'USAGE IS COMPUTATIONAL'];
const PACKED = ['COMP-3', 'PACKED-DECIMAL', 'USAGE COMPUTATIONAL-3'];
const SIGNS = ['', '', 'SIGN LEADING', 'SIGN IS TRAILING SEPARATE CHARACTER', 'LEADING SEPARATE'];
const EDITED = { 'ZZ,ZZ9.99CR': ' 1,234.50CR', '-(5)9V99': ' -123450', '$**,***.99-': '$*1,234.50-' };

class Generator {
  #count = 0;

  constructor(random, prefix, isDisplayOnly) {
    Object.assign(this, { random, prefix, isDisplayOnly });
  }

  /** `value` is as it should be read, and `literal` what COBOL moves to the item. */
  #elementary(groupUsage, isInTable) {
    const { below, pick } = this.random;
    const kind = groupUsage
      ? 'inherited'
      : pick(['text', 'edited', 'zoned', 'zoned', ...(this.isDisplayOnly ? [] : ['packed', 'binary'])]);
    if (kind === 'text') {
      const length = 1 + below(12);
      const make = () =>
        Array.from({ length }, () => pick([...'abXY09 .']))
          .join('')
          .trimEnd();
      return { clauses: `PIC ${pick([`X(${length})`, 'X'.repeat(length)])}`, make, quote: (value) => `"${value} "` };
    }
    if (kind === 'edited') {
      const picture = pick(Object.keys(EDITED));
      return { clauses: `PICTURE IS ${picture}`, make: () => EDITED[picture], quote: () => '-1234.50' };
    }
    const isBinary = kind === 'binary' || groupUsage === 'COMP';
    const [digits, isSigned] = [1 + below(isBinary ? 18 : 31), below(3) > 0];
    const scale = below(2) * below(digits + 1);
    const picture = `${isSigned ? 'S' : ''}${scale < digits ? `9(${digits - scale})` : ''}${scale ? `V9(${scale})` : ''}`;
    // GnuCOBOL differs from IBM in the size of a short COMP-5, a table's slack bytes and a doubleword's boundary.
    const binary = [...BINARY, ...(digits > 2 ? ['COMP-5'] : []), ...(isInTable || digits > 9 ? [] : ['COMP SYNC'])];
    const usage = { binary, packed: PACKED, zoned: isSigned ? SIGNS : ['', 'DISPLAY'], inherited: [''] }[kind];
    const make = () => {
      const all = Array.from({ length: below(digits + 1) }, () => below(10))
        .join('')
        .padStart(digits + 1, '0');
      const number = String(BigInt(all.slice(0, all.length - scale))) + (scale ? `.${all.slice(-scale)}` : '');
      return isSigned && /[1-9]/.test(all) && below(2) ? `-${number}` : number;
    };
    return { clauses: `PIC ${picture} ${pick(usage)}`, make, quote: (value) => value };
  }

  /** Adds entries to `lines`, and returns the fields with the sizes of the tables that they are in. */
  items(lines, level, tables, groupUsage) {
    const { below, pick } = this.random;
    const fields = [];
    for (let left = 2 + below(3); left > 0; left--) {
      const name = `${this.prefix}-${this.#count++}`;
      const times = tables.length < 2 && below(5) === 0 ? 2 + below(2) : 0;
      const [occurs, within] = times ? [` OCCURS ${times}${pick(['', ' TIMES'])}`, [...tables, times]] : ['', tables];
      if (level < 15 && below(3) === 0) {
        const usage = groupUsage || this.isDisplayOnly ? '' : pick(['', '', '', 'COMP', 'COMP-3']);
        lines.push(`${level} ${name}${occurs} ${usage}`);
        fields.push(...this.items(lines, level + 5, within, groupUsage || usage));
        continue;
      }
      const field = this.#elementary(groupUsage, within.length > 0);
      lines.push(`${level} ${name} ${field.clauses}${occurs}`);
      fields.push({ ...field, name, tables: within });
      if (groupUsage) continue;
      if (below(6) === 0) lines.push(`88 ${name}-EMPTY VALUES ARE ZERO`);
      if (below(6) === 0 && !times) lines.push(`${level} ${name}-R REDEFINES ${name} PIC X`);
      if (below(6) === 0) lines.push(`${level} ${pick(['FILLER', ''])} PIC X(${3 + below(4)}) VALUE 'A. '`);
    }
    return fields;
  }
}

function subscriptsOf([size, ...inner]) {
  if (!size) return [[]];
  return Array.from({ length: size }, (_, at) => subscriptsOf(inner).map((rest) => [at + 1, ...rest])).flat();
}

/** A copybook in fixed format, with sequence numbers in both margins. */
function randomCopybook(random, name, isDisplayOnly = false) {
  const entries = [`01 ${name}`];
  const fields = new Generator(random, name, isDisplayOnly).items(entries, 5, []).flatMap((field) =>
    subscriptsOf(field.tables).map((own) => ({
      ...field,
      name: own.length > 0 ? `${field.name}(${own})` : field.name,
    })),
  );
  const lines = entries.flatMap((entry) => `${entry.trimEnd()}.`.match(/.{1,55}(?: (?!')|$)/g));
  const card = (line, at) =>
    `${String(at * 100).padStart(6, '0')}     ${line.padEnd(61)}CARD${String(at).padStart(4, '0')}\n`;
  return { name, fields, source: lines.map(card).join('') };
}

module.exports = { randomOf, randomCopybook };
