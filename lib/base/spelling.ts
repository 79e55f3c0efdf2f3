/** A character below U+0100, as a regular expression and a shell's `$'...'` spell it. */
export function hexEscaped(character: string): string {
  return `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
}

/** `1 line` or `2 lines`, for a noun whose plural adds an s. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
