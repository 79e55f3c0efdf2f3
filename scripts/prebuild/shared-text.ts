// Takes the generated text out of the binaries. It is a megabyte and more, which each prebuild would carry again and
// which WebAssembly should not load before it is wanted.
//
// Each raw string of src-native/**/generated/*.inc becomes an address in one array, `ucodecText`, in copies of those
// files that come first on the include path. Whoever loads the binary fills the array.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { native, writeIfChanged } from './folders';

/** Raw strings with only space between them are one string. */
const LITERALS = /R"~\([^]*?\)~"(?:\s*R"~\([^]*?\)~")*/g;
const HASH_SIZE = 16;
/** The largest page of any target, since Linux maps the file over the array. */
const PAGE_SIZE = 65536;

/** By the path of a generated file, as it is included. */
export type Literals = Map<string, string[]>;

export interface SharedText {
  /** A hash of the rest, the catalogue, the models, and zeros to the end of a page. */
  bytes: Buffer;
  catalogue: [start: number, end: number];
  models: [start: number, end: number];
  /** For the compiler. */
  flags: string[];
}

const sourceOf = (file: string): string => fs.readFileSync(path.join(native, file), 'latin1');

export function readLiterals(): Literals {
  const files = fs.readdirSync(native, { recursive: true, encoding: 'utf8' }).sort();
  const textOf = (literal: string): string => literal.slice(4, -3).replace(/\)~"\s*R"~\(/g, '');
  const generated = files.filter((file) => /\bgenerated\/.*\.inc$/.test(file));
  return new Map(generated.map((file) => [file, (sourceOf(file).match(LITERALS) ?? []).map(textOf)]));
}

/** Writes the headers into `folder`. `sizeAfter` is how many bytes follow the text in the prebuilds' data file. */
export function shareText(literals: Literals, folder: string, sizeAfter = 0): SharedText {
  let text = '\0'.repeat(HASH_SIZE);
  const addFiles = (isCatalogue: boolean): [number, number] => {
    const start = text.length;
    for (const [file, strings] of literals) {
      if (file.startsWith('charsets/') !== isCatalogue) continue;
      const waiting = strings.values();
      const addressed = sourceOf(file).replace(LITERALS, () => {
        const offset = text.length;
        text += `${waiting.next().value}\0`;
        return `(ucodecText + ${offset})`;
      });
      writeIfChanged(path.join(folder, file), addressed);
    }
    return [start, text.length];
  };
  const [catalogue, models] = [addFiles(true), addFiles(false)];
  const bytes = Buffer.alloc(Math.ceil(text.length / PAGE_SIZE) * PAGE_SIZE);
  bytes.write(text, 'latin1');
  createHash('sha256').update(bytes).digest().copy(bytes, 0, 0, HASH_SIZE);

  // Every file includes the first of these, so it has only what seldom changes.
  const declaration = path.join(folder, 'shared_text.h');
  writeIfChanged(declaration, `constexpr long kTextSize = ${bytes.length};\nextern char ucodecText[kTextSize];\n`);
  writeIfChanged(
    path.join(folder, 'shared_data_facts.h'),
    `constexpr unsigned char kTextHash[] = {${bytes.subarray(0, HASH_SIZE).join(', ')}};\n` +
      `constexpr long kDataSize = ${bytes.length + sizeAfter};\n`,
  );
  return { bytes, catalogue, models, flags: [`-I${folder}`, `-I${native}`, '-include', declaration] };
}
