// What scripts/wasm/build.ts writes for each edition: the module's code, and the data that it asks for as it runs.
import type { PackedArchive } from './archive';

/** Part of the generated text, deflated and in base64, and its offset in the whole. */
export type PackedText = [offset: number, text: string];

export interface Data {
  catalogue: PackedText;
  models: PackedText;
  tables: PackedArchive;
}
