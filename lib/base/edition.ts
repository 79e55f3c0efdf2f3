/** The build of `ucodec/small` has edition.small.ts in this file's place. */
export const EDITION: 'full' | 'small' = 'full';
