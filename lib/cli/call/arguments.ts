import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { pathFromBytes } from '../../os/paths';
import { ifPossible } from '../../os/system-fault';

/** The command's arguments. Node turns bytes that are not UTF-8 into U+FFFD, but Linux still has them. */
export function commandArguments(): string[] {
  const given = process.argv.slice(2);
  if (!given.some((argument) => argument.includes('\ufffd'))) return given;
  const all = ifPossible(() => readFileSync('/proc/self/cmdline', 'latin1').split('\0')) ?? [];
  const raw = all.slice(-given.length - 1, -1).map((argument) => Buffer.from(argument, 'latin1'));
  return given.every((argument, at) => raw[at]?.toString() === argument) ? raw.map(pathFromBytes) : given;
}
