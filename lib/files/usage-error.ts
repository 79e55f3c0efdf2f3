/** A wrong call. */
export class UsageError extends Error {}
