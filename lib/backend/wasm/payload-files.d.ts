// The build points these at its edition's files in dist/wasm/.

declare module 'payload:data.mjs' {
  const data: import('./payload').Data;
  export default data;
}

/** Deflated, in base64. */
declare module 'payload:code.mjs' {
  const code: string;
  export default code;
}

/** Compiled by the host. */
declare module 'payload:code.wasm' {
  const module: WebAssembly.Module;
  export default module;
}
