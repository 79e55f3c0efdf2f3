// What the package's root exports from this folder.
export type { Mojibake, RepairResult, RepairStep } from './findings';
export type { RepairAsyncOptions, RepairOptions } from './options';
export { findMojibake, repair, repairAsync } from './repair';
