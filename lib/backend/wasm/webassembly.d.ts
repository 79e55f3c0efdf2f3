// The part of WebAssembly's interface that is used here. TypeScript has it only among the DOM's types.
declare namespace WebAssembly {
  type ModuleImports = Record<string, (...values: number[]) => unknown>;

  // eslint-disable-next-line @typescript-eslint/no-extraneous-class
  class Module {
    constructor(bytes: Uint8Array);
    static imports(module: Module): { module: string; name: string }[];
  }

  class Instance {
    constructor(module: Module, imports: Record<string, ModuleImports>);
    readonly exports: Record<string, unknown>;
  }

  interface Memory {
    readonly buffer: ArrayBuffer;
  }
}
