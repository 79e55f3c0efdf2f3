// A file that is made from another, at another path.
import { BLOCK_SIZE } from '../../documents/input/source';
import { sameBytes } from '../../documents/input/same-bytes';
import { lstatOf } from '../../os/paths';
import { ifPossible } from '../../os/system-fault';
import { Input, withInput } from '../read/input';
import { describeLosses, type Model } from './access';
import { Replacement, type Keeper, type Seen } from './replacement';

/** Whether the path is a regular file with the same content as the input. */
export function holds(path: string, input: Input): boolean {
  const stats = lstatOf(path);
  if (!stats?.isFile() || stats.size !== input.size) return false;
  const compare = (present: Input): boolean => {
    let at = 0;
    for (const block of input.chunks())
      if (!startsAt(present, (at += block.length) - block.length, block)) return false;
    return true;
  };
  return ifPossible(() => withInput(path, compare)) ?? false;
}

function startsAt(file: Input, start: number, bytes: Uint8Array): boolean {
  let at = 0;
  if (bytes.length === 0) return true;
  for (const block of file.chunks(start)) {
    const length = Math.min(BLOCK_SIZE, bytes.length - at);
    if (!sameBytes(block.subarray(0, length), bytes.subarray(at, (at += length)))) return false;
    if (at === bytes.length) return true;
  }
  return false;
}

/** It has the owner and permissions of its model. A file that holds just this content already is left untouched. */
export class Copy {
  readonly #open: () => Replacement;
  /** The file at the path, for as long as it has matched what was written, and how much that is. */
  #present: Input | undefined;
  #matched = 0;
  #replacement: Replacement | undefined;

  constructor(
    path: string,
    readonly model: Model & Seen,
    keeper?: Keeper,
  ) {
    this.#open = () => new Replacement(path, model, keeper);
    this.#present = lstatOf(path)?.isFile() ? ifPossible(() => new Input(path)) : undefined;
  }

  /** Absent while the content is still being compared. */
  get descriptor(): Replacement['descriptor'] | undefined {
    return this.#replacement?.descriptor;
  }

  write(bytes: Uint8Array): void {
    if (this.#present && startsAt(this.#present, this.#matched, bytes)) this.#matched += bytes.length;
    else this.#started().write(bytes);
  }

  /** Returns notes for the report. A copy belongs to whoever may make it, so a new owner is no news. */
  commit(keepsTimes: boolean): string[] {
    if (this.#present?.size === this.#matched) return [];
    const replacement = this.#started();
    replacement.seal();
    replacement.commit({ timesOf: keepsTimes ? this.model.stats : undefined, unchanged: this.model });
    const { acl, attributes } = replacement.losses;
    return describeLosses({ acl, attributes });
  }

  close(): void {
    this.#present?.close();
    this.#replacement?.close();
  }

  #started(): Replacement {
    if (this.#replacement) return this.#replacement;
    const replacement = (this.#replacement = this.#open());
    let missing = this.#matched;
    for (const block of missing > 0 ? (this.#present as Input).chunks() : []) {
      replacement.write(block.subarray(0, missing));
      if ((missing -= block.length) <= 0) break;
    }
    this.#present?.close();
    this.#present = undefined;
    return replacement;
  }
}

/** Copies a file with its times, and returns notes for the report. */
export function copyFile(input: Input, path: string, model: Model & Seen, keeper?: Keeper): string[] {
  const copy = new Copy(path, model, keeper);
  try {
    for (const block of input.chunks()) copy.write(block);
    return copy.commit(true);
  } finally {
    copy.close();
  }
}
