/** The calls of src-native/calls/detection.h. */
export interface DetectionCalls {
  detect(input: Uint8Array, isPacked: number, hints: string): string | undefined;
  findMixture(input: Uint8Array, isPacked: number, hints: string, charset: number): string | undefined;
  sampleLines(input: Uint8Array, isPacked: number): string | undefined;
  likelihoodOfUtf8(input: Uint8Array, isPacked: number, hints: string, charset: number): number | undefined;
  isUtf8InMixture(line: Uint8Array, charset: number, followsUtf8: number): number | undefined;
  isUtf8AmongLegacy(line: Uint8Array, charset: number, chances: number): number | undefined;
  countAlikeCharsets(values: Uint8Array, name: string, hints: string): string | undefined;
  formOfBytes(bytes: Uint8Array): number | undefined;
  openCollector(): object | undefined;
  writeCollector(bytes: Uint8Array, collector: object): object | undefined;
  packEvidence(collector: object, isLast: number): string | undefined;
  detectionLanguages(): string | undefined;
}
