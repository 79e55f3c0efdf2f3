/** The calls of src-native/calls/repair.h. */
export interface RepairCalls {
  findMojibake(text: string, suspects: string): string | undefined;
  listMisreadings(): string | undefined;
}
