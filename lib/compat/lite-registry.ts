// iconv-lite's `encodings` table, through which programs add aliases and codecs of their own.
import { defaultNames, mayBeName } from '../charsets/names';
import type { DecodeOptions, EncodeOptions } from '../codec/options';
import type { DecoderStream, EncoderStream } from '../codec/transforms';
import { tableDefinition, type Definition } from './lite-built-in';
import { DoubleByteCodec } from './lite-double-byte';
import { SingleByteCodec } from './lite-single-byte';

export interface Codec {
  encoder: new (options?: EncodeOptions, codec?: Codec) => EncoderStream;
  decoder: new (options?: DecodeOptions, codec?: Codec) => DecoderStream;
  bomAware?: boolean;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as iconv-lite declares it
  [key: string]: any;
}

type CodecConstructor = new (definition: object, iconv: object) => Codec;

/** Another name, a definition that builds on the entry named by `type`, or a codec's constructor. */
export type EncodingDefinition = string | Definition | CodecConstructor;

type Table = Record<string, EncodingDefinition>;

/** iconv-lite's charsets stand before this one in the catalogue. */
const FIRST_FURTHER_CHARSET = 'iso-2022-jp';

/** The entries that stand for a charset of the catalogue, each with its name there. */
const builtIn = new WeakMap<Definition, string>();

/** The built-in table, for as long as no program has changed it. */
let untouched: Table | null = null;

/** The codecs that `getCodec` has made, by canonical name. */
export const _codecDataCache = Object.create(null) as Record<string, Codec>;

/** Every name in canonical form. It may be assigned, and added to. */
export let encodings: Table | null = null;

let packageRoot: object = {};

export function _canonicalizeEncoding(encoding: unknown): string {
  return String(encoding)
    .toLowerCase()
    .replace(/:\d{4}$/, '')
    .replace(/[^0-9a-z]/g, '');
}

function builtInTable(): Table {
  // Some of glibc's names differ only in their year.
  const keyOf = (name: string): string => _canonicalizeEncoding(name.replace(':', ''));
  const table = Object.create(null) as Table;
  let isLites = true;
  for (const [name, ...aliases] of defaultNames.groups()) {
    isLites &&= name !== FIRST_FURTHER_CHARSET;
    const disown = (): void => {
      builtIn.delete(entry);
      untouched = null;
    };
    const entry: Definition = (isLites && tableDefinition(name, disown)) || { type: '_ucodec', name };
    builtIn.set(entry, name);
    table[keyOf(name)] ??= entry;
    for (const alias of aliases) table[keyOf(alias)] ??= keyOf(name);
  }
  Object.assign(table, { _sbcs: SingleByteCodec, _dbcs: DoubleByteCodec });
  return (untouched = new Proxy(table, {
    defineProperty: (...change) => ((untouched = null), Reflect.defineProperty(...change)),
    deleteProperty: (...change) => ((untouched = null), Reflect.deleteProperty(...change)),
  }));
}

/** Whether a program has added to the table, changed it or replaced it. */
export function hasCustomEncodings(): boolean {
  return encodings !== null && encodings !== untouched;
}

/** The table is built only for a program that looks at it, so that others pay nothing. */
export function exposeEncodings(root: object): PropertyDescriptor {
  packageRoot = root;
  return { get: () => (encodings ??= builtInTable()), set: (table: Table | null) => void (encodings = table) };
}

/** What the table makes of a name: a codec of the program's own, or a name for the catalogue. */
export function lookUpCustom(name: string): Codec | string {
  if (
    !encodings ||
    encodings === untouched ||
    (typeof name !== 'string' && typeof name !== 'number') ||
    !mayBeName(String(name))
  )
    return name;
  const definition: Record<string, unknown> = {};
  const seen = new Set<string>();
  for (let key = _canonicalizeEncoding(name); !seen.has(key) && Object.hasOwn(encodings, key);) {
    seen.add(key);
    const entry = encodings[key];
    if (typeof entry === 'function') {
      const encodingName = (definition.encodingName ??= key) as string;
      return (_codecDataCache[encodingName] ??= new entry(definition, packageRoot));
    }
    if (typeof entry !== 'string') {
      const isAmended = entry.type === '_dbcs' && (definition.encodeAdd ?? definition.encodeSkipVals);
      const known = builtIn.get(entry);
      if (known && !isAmended) return known;
      Object.assign(definition, entry, { encodingName: definition.encodingName ?? key });
    }
    key = typeof entry === 'string' ? entry : entry.type;
    if (!Object.hasOwn(encodings, key)) return defaultNames.find(key) ? key : name;
  }
  return name;
}
