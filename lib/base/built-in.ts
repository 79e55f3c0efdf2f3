/** One of Node's modules, on a host that may have none. */
export function builtIn<Module>(id: string): Module | undefined {
  try {
    // Next.js's edge runtime has a `getBuiltinModule` that throws, and its build warns wherever it sees the name used.
    const load = Reflect.get(globalThis.process ?? {}, 'getBuiltinModule') as ((id: string) => Module) | undefined;
    return load?.(id);
  } catch {
    return undefined;
  }
}
