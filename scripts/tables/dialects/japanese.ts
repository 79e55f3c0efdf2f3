// JIS and Microsoft give the same seven Japanese characters different code points, and text holds both.
import type { Table } from '../catalogue/table';

const TWINS = ['〜～', '‖∥', '−－', '—―', '¢￠', '£￡', '¬￢'];

/** Lets a table write either of two twins, where it could write one. */
export function acceptTwins(table: Table): Table {
  const encode = new Map(table.encode);
  for (const [one, other] of TWINS) {
    const code = encode.get(one) ?? encode.get(other);
    if (code) for (const twin of [one, other]) encode.set(twin, encode.get(twin) ?? code);
  }
  return { ...table, encode };
}
