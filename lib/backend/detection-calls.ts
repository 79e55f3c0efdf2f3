/** The calls of src-native/calls/detection.h. */
export interface DetectionCalls {
  detect(bytes: Uint8Array, hints: string): string | undefined;
  openDetector(): object | undefined;
  writeDetector(bytes: Uint8Array, detector: object): object | undefined;
  endDetector(detector: object, hints: string): string | undefined;
  detectionLanguages(): string | undefined;
}
