/** scripts/bundle/ writes this module from the files in parts/. */
declare module 'bundle:parts' {
  const parts: { names: string[]; load(): (shared: object) => object }[];
  export default parts;
}
