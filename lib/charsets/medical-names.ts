// DICOM and HL7 give a charset as a list of sets. This turns such a list into a name of the default dialect.

const DICOM_VALUE = /^ISO[ _-]?(?:2022[ _-]?)?IR[ _-]?(\d+)$/i;
const SINGLE_BYTE = / (?:6|13|10[019]|110|12[67]|138|14[48]|166|203) /;
const MULTI_BYTE = / (?:58|87|149|159) /;
const JAPANESE = ['13', '87', '159'];

/**
 * Reading depends only on the first value. The catalogue has that with any one further value or with the Japanese ones,
 * so a longer list is cut to those, and writing then refuses what only the others hold.
 */
function dicomName(list: string): string | undefined {
  const values = list.split(/[\\,]/).map((value) => (value.trim() ? DICOM_VALUE.exec(value.trim())?.[1] : '6'));
  const isIn = (sets: RegExp, value: string | undefined): boolean => sets.test(` ${value} `);
  if (!values.every((value) => isIn(SINGLE_BYTE, value) || isIn(MULTI_BYTE, value))) return undefined;
  const first = isIn(SINGLE_BYTE, values[0]) ? values[0] : '6';
  const further = values.filter((value) => value !== first && value !== '6');
  const hasKanji = further.includes('87') || further.includes('159');
  const kept = hasKanji ? JAPANESE.filter((value) => further.includes(value)) : further.slice(0, 1);
  return [first, ...kept].map((value) => `ISO_2022_IR_${value}`).join();
}

/** To everyone else, `iso-ir-87` is JIS X 0208 alone. HL7's spelling of it means ISO 2022 with that set. */
function hl7Name(list: string): string | undefined {
  const values = list.trim().toUpperCase().split('~');
  if (!values.every((value) => /^(?:|ASCII|ISO IR(?:6|14|87|159))$/.test(value))) return undefined;
  if (values.includes('ISO IR159')) return 'iso-2022-jp-1';
  if (values.includes('ISO IR87')) return 'iso-2022-jp';
  return values.includes('ISO IR14') ? 'ISO_IR_13' : undefined;
}

/** Any other name is returned as it is. */
export function fromMedicalList(name: string): string {
  if (name.includes('2022') && /2022[ _-]?IR/i.test(name)) return dicomName(name) ?? name;
  return (name.includes(' ') && hl7Name(name)) || name;
}
