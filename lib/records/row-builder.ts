// Makes a row from the strings that a block's text and numbers were gathered in.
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

/** A wider literal takes longer to compile than it saves. */
const MOST_COMPILED_FIELDS = 1000;

function loopOver(fields: readonly Field[]): RowBuilder {
  return (text, textBounds, t, numbers, numberBounds, n) => {
    const row: Row = {};
    for (const field of fields) {
      if (isPlainText(field)) row[field.name] = text.slice(textBounds[t], textBounds[++t]);
      else row[field.name] = isNumber(field) ? numbers.slice(numberBounds[n], numberBounds[++n]) : '';
    }
    return row;
  };
}

/** Only the names go into the source, as JSON strings. */
function literalOf(fields: readonly Field[]): RowBuilder {
  const properties = fields.map((field) => {
    const number = isNumber(field) ? 'numbers.slice(numberBounds[n], numberBounds[++n])' : "''";
    return `${JSON.stringify(field.name)}: ${isPlainText(field) ? 'text.slice(textBounds[t], textBounds[++t])' : number}`;
  });
  return new Function(
    'text, textBounds, t, numbers, numberBounds, n',
    `return { ${properties.join()} };`,
  ) as RowBuilder;
}

let mayCompile = true;

/**
 * Fields that are neither plain text nor numbers are left empty, in their place. An object literal is several times as
 * fast as setting properties by name, so one is compiled where the host allows that.
 */
export function rowBuilderOf(fields: readonly Field[]): RowBuilder {
  if (mayCompile && fields.length <= MOST_COMPILED_FIELDS) {
    try {
      return literalOf(fields);
    } catch {
      // A content security policy forbids it, as workerd does.
      mayCompile = false;
    }
  }
  return loopOver(fields);
}
