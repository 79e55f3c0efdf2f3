// iconv-lite's `encodings` table, through which programs add aliases and codecs of their own.
import { defaultNames, mayBeName } from '../charsets/names';
import type { DecodeOptions, EncodeOptions } from '../codec/options';
import type { DecoderStream, EncoderStream } from '../codec/transforms';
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
export type EncodingDefinition = string | { type: string; [key: string]: unknown } | CodecConstructor;

type Table = Record<string, EncodingDefinition>;

const BUILT_IN = '_ucodec';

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
  for (const [name, ...aliases] of defaultNames.groups()) {
    const key = keyOf(name);
    table[key] ??= { type: BUILT_IN, name };
    for (const alias of aliases) table[keyOf(alias)] ??= key;
  }
  table._sbcs = SingleByteCodec as CodecConstructor;
  return table;
}

/** The table is built only for a program that looks at it, so that others pay nothing. */
export function exposeEncodings(root: object): PropertyDescriptor {
  packageRoot = root;
  return { get: () => (encodings ??= builtInTable()), set: (table: Table | null) => void (encodings = table) };
}

/** What the table makes of a name: a codec of the program's own, or a name for the catalogue. */
export function lookUpCustom(name: string): Codec | string {
  if (!encodings || (typeof name !== 'string' && typeof name !== 'number') || !mayBeName(String(name))) return name;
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
      if (entry.type === BUILT_IN) return entry.name as string;
      Object.assign(definition, entry, { encodingName: definition.encodingName ?? key });
    }
    key = typeof entry === 'string' ? entry : entry.type;
    if (!Object.hasOwn(encodings, key)) return defaultNames.find(key) ? key : name;
  }
  return name;
}
