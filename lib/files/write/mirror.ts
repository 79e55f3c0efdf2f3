// The tree that --out-dir builds: where each entry goes, and its folders and links.
import * as fs from 'node:fs';
import { basename, sep } from 'node:path';
import { UsageError } from '../../base/usage-error';
import { describeLosses, imitateFolder } from './access';
import { statsOf } from './output';
import { childOf, futureRealPath, isWithin, lstatOf, shown, systemPath } from '../../os/paths';
import { attempt, ifPossible, orFault, SystemFault } from '../../os/system-fault';
import type { Entry } from '../choose/walk';

export class Mirror {
  readonly realFolder: string;
  readonly #folder: string;
  /** For each path that was named, where it goes below the folder. */
  readonly #tops = new Map<string, string>();
  readonly #realInputs: string[];
  readonly #readOnlyFolders: [path: string, mode: number][] = [];
  readonly #failedFolders: string[] = [];
  #isTopNew = false;

  /** A lone folder's content goes straight into `folder`. Any other path keeps its last name there. */
  constructor(folder: string, paths: string[]) {
    if (statsOf(folder)?.isDirectory() === false) {
      throw new UsageError((spell) => `${spell('outDir')} ${shown(folder)} is not a folder`);
    }
    this.#folder = folder;
    this.realFolder = futureRealPath(folder);
    this.#realInputs = paths.map(futureRealPath);
    const owners = new Map<string, string>();
    for (const [at, path] of paths.entries()) {
      const real = this.#realInputs[at];
      const name = /^\.{0,2}$/.test(basename(path)) ? basename(real) : basename(path);
      const top = paths.length === 1 && statsOf(path)?.isDirectory() ? '' : name;
      if (real === this.realFolder || real === childOf(this.realFolder, top)) {
        const fault = `would write over ${shown(path)}`;
        throw new UsageError(
          (spell) => `${spell('outDir')} ${fault}; choose another folder, or use ${spell('inPlace')}`,
        );
      }
      const owner = owners.get(top);
      if (owner !== undefined) {
        const both = `${shown(owner)} and ${shown(path)} would both become ${shown(childOf(folder, top))}`;
        throw new UsageError(
          (spell) => `${both}; name the folder that holds them, and choose files with ${spell('include')}`,
        );
      }
      owners.set(top, path);
      this.#tops.set(path, top);
    }
    // An input that holds the folder is safe, because the walk passes the folder by.
    this.#realInputs = this.#realInputs.filter((real) => isWithin(real, this.realFolder));
  }

  /** Throws a `SystemFault` where the entry cannot go. */
  destinationOf(named: string, { relative }: Entry): string {
    const below = [this.#tops.get(named), relative].filter(Boolean).join('/').replaceAll('/', sep);
    const destination = below ? childOf(this.#folder, below) : this.#folder;
    if (this.#realInputs.some((real) => isWithin(childOf(this.realFolder, below), real))) {
      throw new SystemFault('create', 'EEXIST', `${destination} is part of the input`);
    }
    if (this.#failedFolders.some((failed) => isWithin(destination, failed))) {
      throw new SystemFault('create', 'ENOENT', `The folder for ${destination} could not be made`);
    }
    return destination;
  }

  makeTop(): void {
    const made = orFault('create', () => fs.mkdirSync(systemPath(this.#folder), { recursive: true }));
    if (made instanceof SystemFault) {
      throw new SystemFault('create', made.code, `cannot make the folder ${shown(this.#folder)}: ${made.message}`);
    }
    this.#isTopNew = made !== undefined;
  }

  /** Returns notes for the report. A link in a folder's place is not followed, since it could lead anywhere. */
  makeFolder(source: string, destination: string): string[] {
    const isTop = destination === this.#folder;
    if (isTop ? !this.#isTopNew : lstatOf(destination)?.isDirectory()) return [];
    this.#failedFolders.push(destination);
    const { mode, losses } = attempt('create', () => {
      const stats = fs.statSync(systemPath(source), { bigint: true });
      if (!isTop) fs.mkdirSync(systemPath(destination), 0o700);
      return imitateFolder({ path: source, stats }, destination);
    });
    ifPossible(() => fs.chmodSync(systemPath(destination), mode | 0o700));
    if ((mode & 0o700) !== 0o700) this.#readOnlyFolders.push([destination, mode]);
    this.#failedFolders.pop();
    return describeLosses(losses);
  }

  copyLink(source: string, destination: string): void {
    attempt('create', () => {
      const target = fs.readlinkSync(systemPath(source), 'buffer');
      if (lstatOf(destination)?.isSymbolicLink()) {
        if (fs.readlinkSync(systemPath(destination), 'buffer').equals(target)) return;
        fs.unlinkSync(systemPath(destination));
      }
      fs.symlinkSync(target, systemPath(destination));
    });
  }

  /** Read-only folders become so only when they are full. */
  finish(): void {
    for (const [path, mode] of this.#readOnlyFolders.reverse()) ifPossible(() => fs.chmodSync(systemPath(path), mode));
  }
}
