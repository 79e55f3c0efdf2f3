// cores.ts for hosts in which the library has only the thread that calls it.

export const usableCores = (): number => 1;
