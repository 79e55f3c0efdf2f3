/** The calls of src-native/calls/repair.h. */
export interface RepairCalls {
  findMojibake(text: string, options: string): string | undefined;
  openRepair(text: string, options: string): object | undefined;
  /** 1 once the search is over. */
  advanceRepair(job: object, length: number): number | undefined;
  closeRepair(job: object): string | undefined;
  listMisreadings(): string | undefined;
}

/** What src-native/addon/async_repair.cc adds. */
export interface RepairPoolCalls {
  advanceRepairOnPool(job: object, length: number, done: (isOver: number | undefined) => void): object | undefined;
}
