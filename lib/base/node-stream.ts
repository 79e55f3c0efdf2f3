// Node's streams. The builds for other hosts have node-stream.browser.ts in the place of this file and of node:stream.

export const hasStreams: boolean = true;

/** iconv-lite needs this in browsers. Here there is nothing to enable. */
export const enableStreams: (streamModule?: unknown) => void = () => {};
