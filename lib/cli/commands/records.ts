// `ucodec records`.
import { Buffer, isUtf8 } from 'node:buffer';
import { createReadStream, readFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import { printable } from '../../base/errors';
import { decodeWhole } from '../../codec/whole';
import { decodeAuto } from '../../detect/decode-auto';
import { shown, systemPath } from '../../os/paths';
import { isClosedPipe, STDOUT, writeUtf8 } from '../../os/descriptors';
import { attempt, orFault } from '../../os/system-fault';
import { detectFraming, fieldsOf, parseCopybook, readRecords } from '../../records/index';
import type { CopybookOptions, Field, Layout, ReadRecordsOptions, Row } from '../../records/index';
import { CommandLine, UsageError, type Option } from '../call/getopt';
import { print, warn } from '../report/print';

export const RECORDS_HELP = `Usage: ucodec records -f NAME --layout FILE [OPTION...] [PATH]
Reads records of text and numbers, as mainframes write them, and prints a JSON
object on each line. With no PATH it reads standard input.

The file:
  -f, --from NAME         the encoding of its text, such as ibm037
      --layout FILE       a COBOL copybook, or a layout in JSON
      --framing HOW       how records are separated: fixed (default), lines,
                          rdw (RECFM=V or VB) or bdw (whole blocks)
      --record-length N   the bytes of a record, if more than the layout's
      --choose NAME       read each record with this redefinition
      --choose FIELD=VALUE:NAME
                          the same, for records whose FIELD has that VALUE
      --invalid WHAT      for bad text and numbers: throw (default), replace
                          or skip
      --allow-blank       accept a number that is all spaces or NULs
      --native-order END  the byte order of COMP-5: big or little
      --dialect NAME      whose meaning of an encoding's name to use: default,
                          web, gnu, windows, mysql or icu
      --swap-lf-nl        in EBCDIC, 0x15 is the line feed, as on z/OS UNIX

The copybook:
      --level-01 NAME     use only this record of it
      --binary-size SIZES the bytes of COMP: 2-4-8 (default), 1-2-4-8 or 1--8
      --nsymbol WHAT      what PIC N is: national or dbcs

Output:
      --csv               CSV with a header; a text that starts like a formula
                          gets an apostrophe before it
      --print-layout      print the layout as JSON, and read no records

Examples:
  ucodec records -f ibm037 --layout account.cpy accounts.dat
  ucodec records -f ibm1047 --layout order.cpy --framing rdw --csv orders.dat
`;

const VALUE = { value: 'required' } as const;
const OPTIONS = {
  from: { ...VALUE, short: 'f' },
  layout: VALUE,
  framing: VALUE,
  'record-length': VALUE,
  choose: VALUE,
  invalid: VALUE,
  'allow-blank': {},
  'native-order': VALUE,
  dialect: VALUE,
  'swap-lf-nl': {},
  'level-01': VALUE,
  'binary-size': VALUE,
  nsymbol: VALUE,
  csv: {},
  json: {},
  'print-layout': {},
  help: { short: 'h' },
} satisfies Record<string, Option>;

type Flags = CommandLine<keyof typeof OPTIONS>;

/** The library's messages name options, and the user has flags. */
const FLAG_WORDS: [RegExp, string][] = [
  [/^"record"/, '--level-01'],
  [/^"binarySize"/, '--binary-size'],
  [/^"nativeOrder"/, '--native-order'],
  [/^"(framing|choose|dialect|nsymbol)"/, '--$1'],
  [/Pass allowBlank/, 'Pass --allow-blank'],
  [/set nsymbol/, 'set --nsymbol'],
  [/'invalid' policy/, '--invalid policy'],
];

/** Of the input that is looked at for length words, and of the output that is written at once. */
const CHUNK = 64 << 10;
const CARD_WIDTH = 80;

const messageOf = (error: unknown): string =>
  FLAG_WORDS.reduce((message, [option, flag]) => message.replace(option, flag), (error as Error).message);

/** Node's message for a failed call has its code and the path again. */
function inSystemWords(error: unknown): unknown {
  if ((error as NodeJS.ErrnoException).errno === undefined) return error;
  return orFault('read', () => {
    throw error;
  });
}

/** Whatever is wrong before the first record is read is a fault of the call. */
function asUsage<Result>(prefix: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof UsageError ? error : new UsageError(prefix + messageOf(error));
  }
}

/** A copybook may have come from the mainframe as the data did: in EBCDIC, as cards without line ends. */
function textOfLayout(bytes: Buffer, flags: Flags): string {
  const count = (wanted: number): number => bytes.reduce((sum, byte) => sum + Number(byte === wanted), 0);
  if (count(0x40) <= count(0x20)) return isUtf8(bytes) ? decodeWhole(bytes, 'utf-8') : decodeAuto(bytes).text;
  const options = { dialect: flags.get('dialect') as ReadRecordsOptions['dialect'] };
  const given = flags.get('from');
  const encoding = given !== undefined && decodeWhole(Uint8Array.of(0x40), given, options) === ' ' ? given : 'ibm037';
  if (bytes.includes(0x25) || bytes.includes(0x15)) return decodeWhole(bytes, encoding, options);
  let text = '';
  for (let at = 0; at < bytes.length; at += CARD_WIDTH)
    text += `${decodeWhole(bytes.subarray(at, at + CARD_WIDTH), encoding, options)}\n`;
  return text;
}

function layoutOf(path: string, flags: Flags): Layout {
  const text = textOfLayout(
    attempt('read', () => readFileSync(systemPath(path))),
    flags,
  );
  const options = {
    record: flags.get('level-01'),
    binarySize: flags.get('binary-size'),
    nsymbol: flags.get('nsymbol'),
  };
  const layout = /^\s*[{[]/.test(text) ? (JSON.parse(text) as Layout) : parseCopybook(text, options as CopybookOptions);
  const length = flags.get('record-length');
  if (length !== undefined && !/^[1-9]\d{0,8}$/.test(length))
    throw new UsageError('--record-length takes a number of bytes');
  const sized = length === undefined ? layout : { ...layout, length: Number(length) };
  // This checks it.
  fieldsOf(sized);
  return sized;
}

function allFieldsOf({ fields, redefinitions = [] }: Layout): Field[] {
  return [...fields, ...redefinitions.flatMap(allFieldsOf)];
}

/** What `--choose` asks for, and every field that a row can then have. */
function choiceOf(layout: Layout, flags: Flags): { choose: ReadRecordsOptions['choose']; columns: Field[] } {
  const always = flags.all('choose').filter((word) => !word.includes('='));
  const rules = flags
    .all('choose')
    .filter((word) => word.includes('='))
    .map((word) => {
      const [, field, value, name] = /^([^=]+)=(.*):([^:]+)$/.exec(word) ?? [];
      if (allFieldsOf(layout).some((known) => known.name === field)) return { field, value, name };
      throw new UsageError(`--choose ${shown(word)} must be FIELD=VALUE:NAME, with a FIELD of the layout`);
    });
  const choices = [always, ...rules.map(({ name }) => [...always, name])];
  const columns = new Map(choices.flatMap((names) => fieldsOf(layout, names)).map((field) => [field.name, field]));
  // A number is read without its leading zeros, but users write the value as the file has it.
  const types = new Map(allFieldsOf(layout).map(({ name, type = 'text' }) => [name, type]));
  const wanted = rules.map(({ field, value }) =>
    types.get(field) === 'text' ? value : value.replace(/^0+(?=\d)/, ''),
  );
  const byRules = (row: Readonly<Row>): string[] => [
    ...always,
    ...rules.filter(({ field }, at) => hexIfBytes(row[field]) === wanted[at]).map(({ name }) => name),
  ];
  return { choose: rules.length > 0 ? byRules : always, columns: [...columns.values()] };
}

function hexIfBytes(value: Row[string]): string {
  return typeof value === 'object' ? Buffer.from(value).toString('hex') : value;
}

function jsonLines(columns: Field[]): (row: Row) => string {
  const byteFields = columns.filter(({ type }) => type === 'bytes');
  return (row) => {
    for (const { name } of byteFields) if (name in row) row[name] = hexIfBytes(row[name]);
    return `${JSON.stringify(row)}\n`;
  };
}

/** A terminal would obey these, and some readers take NEL for a line end. */
const escapeControls = (text: string, controls: RegExp): string => text.replace(controls, (one) => printable(one));
const LEFT_BY_JSON = /[\x7f-\x9f\u2028\u2029]/g;
const NOT_FOR_TERMINALS = /[\0-\t\v-\x1f\x7f-\x9f]/g;

/** A spreadsheet would run a text that starts with one of these, also in its full-width form or after spaces. */
const FORMULA = /^(?:[\t\r\n]|[\s\0]*[=+@\uff1d\uff0b\uff0d\uff20-])/;

function csvCell(value: string, isText: boolean): string {
  const cell = isText && FORMULA.test(value) ? `'${value}` : value;
  // Where the list separator is a semicolon or a tab, a formula after one would start a cell.
  return /[",;\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** A line with one empty cell is quoted, since readers skip an empty line. */
const csvLine = (cells: string[]): string => `${cells.join() || '""'}\n`;

function csvLines(columns: Field[]): (row: Row) => string {
  const cellOf = (row: Row, { name, type = 'text' }: Field): string =>
    Object.hasOwn(row, name) ? csvCell(hexIfBytes(row[name]), type === 'text') : '';
  return (row) => csvLine(columns.map((column) => cellOf(row, column)));
}

/** Without `--framing`, a file that has length words would be read as fixed records, with every field out of place. */
async function* chunksOf(path: string, checksFraming: boolean): AsyncGenerator<Buffer, void> {
  const input: AsyncIterable<Buffer> = path === '-' ? process.stdin : createReadStream(systemPath(path));
  let head = checksFraming ? Buffer.alloc(0) : undefined;
  const checked = (bytes: Buffer): Buffer => {
    const framing = detectFraming(bytes);
    if (framing)
      throw new Error(`The file has length words. Pass --framing ${framing}, or --framing fixed if they are data.`);
    return bytes;
  };
  for await (const chunk of input) {
    if (!head) yield chunk;
    else if ((head = Buffer.concat([head, chunk])).length >= CHUNK) {
      yield checked(head);
      head = undefined;
    }
  }
  if (head) yield checked(head);
}

/** The rows before a fault are printed. */
async function printRows(rows: AsyncIterable<Row>, columns: Field[], isCsv: boolean): Promise<void> {
  const lineOf = (isCsv ? csvLines : jsonLines)(columns);
  const controls = !isCsv ? LEFT_BY_JSON : isatty(STDOUT) ? NOT_FOR_TERMINALS : undefined;
  let text = isCsv ? csvLine(columns.map(({ name }) => csvCell(name, true))) : '';
  const flush = (): void => {
    const ready = controls ? escapeControls(text, controls) : text;
    text = '';
    writeUtf8(STDOUT, Buffer.from(ready));
  };
  try {
    for await (const row of rows) if ((text += lineOf(row)).length >= CHUNK) flush();
  } finally {
    flush();
  }
}

export async function runRecords(words: string[]): Promise<number> {
  const flags: Flags = new CommandLine(words, OPTIONS);
  if (flags.has('help')) {
    print(RECORDS_HELP);
    return 0;
  }
  const [layoutPath, encoding, invalid = 'throw'] = [flags.get('layout'), flags.get('from'), flags.get('invalid')];
  if (layoutPath === undefined) throw new UsageError('records needs --layout FILE, a copybook or a layout in JSON');
  if (flags.operands.length > 1) throw new UsageError('records takes one file');
  if (flags.has('csv') && flags.has('json')) throw new UsageError('--csv and --json cannot be used together');
  if (invalid !== 'throw' && invalid !== 'replace' && invalid !== 'skip')
    throw new UsageError('--invalid takes throw, replace or skip');
  const layout = asUsage(`${layoutPath}: `, () => layoutOf(layoutPath, flags));
  if (flags.has('print-layout')) {
    print(`${JSON.stringify(layout, undefined, 2)}\n`);
    return 0;
  }
  if (encoding === undefined) throw new UsageError('records needs -f NAME, the encoding of the text, such as ibm037');
  const [path = '-'] = flags.operands;
  const { choose, columns } = asUsage('', () => choiceOf(layout, flags));
  const options = {
    encoding,
    invalid,
    choose,
    framing: flags.get('framing'),
    allowBlank: flags.has('allow-blank'),
    nativeOrder: flags.get('native-order'),
    dialect: flags.get('dialect'),
    swapLfNl: flags.has('swap-lf-nl'),
  } as ReadRecordsOptions;
  const rows = asUsage('', () => readRecords(chunksOf(path, !flags.has('framing')), layout, options));
  const [other] = layout.redefinitions?.filter(({ recordLength }) => recordLength) ?? [];
  if (other && !flags.has('choose')) {
    warn(
      `ucodec: every record is read by the first level 01. For others, such as ${shown(other.name)}, pass --choose or --level-01.\n`,
    );
  }
  try {
    await printRows(rows, columns, flags.has('csv'));
    return 0;
  } catch (error) {
    if (isClosedPipe(error)) return 0;
    warn(`ucodec: ${path === '-' ? 'standard input' : shown(path)}: ${shown(messageOf(inSystemWords(error)))}\n`);
    return 1;
  }
}
