// What scripts/wasm/build.ts writes for each edition: the module's code, and the data that it asks for as it runs.

/** By name, each section of the generated data, deflated and in base64. */
export type Data = Record<string, string>;
