// Builds rows and takes them apart. Code that spells out the names of the properties is several times as fast as a loop
// over them, so it is compiled where the host allows that. Only the names go into it, as JSON strings.
import { isNumber, isPlainText, type Field, type Row } from './layout';

/** The row's texts start at `textBounds[t]` in `text`, and its numbers at `numberBounds[n]` in `numbers`. */
export type RowBuilder = (
  text: string,
  textBounds: Int32Array,
  t: number,
  numbers: string,
  numberBounds: Int32Array,
  n: number,
) => Row;

/** Code for a wider row takes longer to compile than it saves. */
const MOST_COMPILED_FIELDS = 1000;

let mayCompile = true;

function compile<Compiled>(fields: readonly Field[], parameters: string, body: () => string): Compiled | undefined {
  if (!mayCompile || fields.length > MOST_COMPILED_FIELDS) return undefined;
  try {
    return new Function(parameters, body()) as Compiled;
  } catch {
    // A content security policy forbids it, as workerd does.
    mayCompile = false;
    return undefined;
  }
}

/** Fields that are neither plain text nor numbers are left empty, in their place. */
export function rowBuilderOf(fields: readonly Field[]): RowBuilder {
  const propertyOf = (field: Field): string => {
    const other = isNumber(field) ? 'numbers.slice(numberBounds[n], numberBounds[++n])' : "''";
    return `${JSON.stringify(field.name)}: ${isPlainText(field) ? 'text.slice(textBounds[t], textBounds[++t])' : other}`;
  };
  const loop: RowBuilder = (text, textBounds, t, numbers, numberBounds, n) => {
    const row: Row = {};
    for (const field of fields) {
      if (isPlainText(field)) row[field.name] = text.slice(textBounds[t], textBounds[++t]);
      else row[field.name] = isNumber(field) ? numbers.slice(numberBounds[n], numberBounds[++n]) : '';
    }
    return row;
  };
  const parameters = 'text, textBounds, t, numbers, numberBounds, n';
  return compile<RowBuilder>(fields, parameters, () => `return { ${fields.map(propertyOf).join()} };`) ?? loop;
}

/** Gives a row's values in the order of the fields. */
export type ValueLister = (row: Readonly<Record<string, unknown>>) => unknown[];

export function valueListerOf(fields: readonly Field[]): ValueLister {
  const body = (): string => `return [${fields.map(({ name }) => `row[${JSON.stringify(name)}]`).join()}];`;
  return compile<ValueLister>(fields, 'row', body) ?? ((row): unknown[] => fields.map(({ name }) => row[name]));
}
