// Gives each item a name of its own. COBOL lets items share one, and tells them apart by the groups that they are in.
import type { Item } from './entries';

/** `other` is in capitals. */
export const sameName = (one: string | undefined, other: string): boolean => one?.toUpperCase() === other;

export function itemsIn(item: Item): Item[] {
  return [item, ...item.children.flatMap(itemsIn)];
}

/** The item's own name, and then those of its groups from the inside out. */
export function pathOf(item: Item | undefined): string[] {
  const path: string[] = [];
  for (; item; item = item.parent) if (item.name) path.push(item.name);
  return path;
}

function groupBy<Member>(members: Member[], keyOf: (member: Member) => string): Member[][] {
  const groups = new Map<string, Member[]>();
  for (const member of members) {
    const key = keyOf(member).toUpperCase();
    if (!groups.get(key)?.push(member)) groups.set(key, [member]);
  }
  return [...groups.values()];
}

/** A shared name becomes `NAME OF GROUP`, with as many groups as it takes. If none helps, the second is `NAME #2`. */
export function uniqueNames(items: Item[]): Map<Item, string> {
  const names = new Map<Item, string>();
  const settle = (sharing: { item: Item; path: string[] }[], depth: number): void => {
    for (const group of groupBy(sharing, ({ path }) => path[depth] ?? '')) {
      const whole = group[0].path.join(' ').toUpperCase();
      if (group.some(({ path }) => path.join(' ').toUpperCase() !== whole)) settle(group, depth + 1);
      else {
        for (const [at, { item, path }] of group.entries()) {
          names.set(item, path.slice(0, depth + 1).join(' OF ') + (at > 0 ? ` #${at + 1}` : ''));
        }
      }
    }
  };
  settle(
    items.filter(({ name }) => name).map((item) => ({ item, path: pathOf(item) })),
    0,
  );
  return names;
}
