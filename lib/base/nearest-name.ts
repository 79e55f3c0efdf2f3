const LONGEST_COMPARED = 40;

function keyOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, '');
}

/** The insertions, deletions, changes and swaps of neighbours that turn one text into the other. */
function editDistance(from: string, to: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const change = last[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1);
      const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current.push(
        Math.min(change, last[column] + 1, current[column - 1] + 1, isSwap ? beforeLast[column - 2] + 1 : change),
      );
    }
    [beforeLast, last] = [last, current];
  }
  return last[to.length];
}

/** The known name that `name` is most likely a slip for, if any is close. Earlier groups win a tie. */
export function nearestName(name: string, groups: string[][]): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined;
  const key = keyOf(name);
  let nearest: string | undefined;
  let toBeat = Math.min(3, Math.floor(key.length / 3)) + 1;
  for (const known of groups.flat()) {
    const knownKey = keyOf(known);
    if (Math.abs(knownKey.length - key.length) >= toBeat) continue;
    const distance = editDistance(key, knownKey);
    if (distance < toBeat) [nearest, toBeat] = [known, distance];
  }
  return nearest;
}
