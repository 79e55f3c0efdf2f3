/** Where the core keeps a stream's state between chunks, and finds the function that answers for `Mode.Ask`. */
export type Holder = [
  readState: unknown,
  writeState: unknown,
  ask: (() => string) | undefined,
  textBeforeFault?: string,
];
