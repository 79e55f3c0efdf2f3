declare module 'node-gyp-build' {
  function load(packageFolder: string): unknown;
  namespace load {
    function path(packageFolder: string): string;
  }
  export = load;
}
