// The numbers that the facade and the core agree on. `npm run layout` writes them to src-native/calls/generated/.

/** One integer tells a call which charset and options to use, and comes back with what the call changed. */
export const enum Mode {
  AnyCharset = 0xfff,

  Replace = 0,
  Fail = 1 << 12,
  Skip = 2 << 12,
  Ask = 3 << 12,
  SkipWhole = 4 << 12,
  Html = 5 << 12,
  Escape = 6 << 12,
  AnyPolicy = 7 << 12,

  StripsBom = 1 << 15,
  BomBeforeText = 1 << 15,
  BomAlways = 2 << 15,
  AnyBom = 3 << 15,

  GlibcRules = 1 << 17,
  GlibcAndLibiconvRules = 2 << 17,
  FormsGlibcAndLatinRules = 3 << 17,
  AnyRules = 3 << 17,

  Last = 1 << 19,
  /** The holder has the state that the previous chunk left. */
  Resumes = 1 << 20,
  SawBom = 1 << 21,
  /** Only the verdict is wanted, or the length. */
  Discards = 1 << 22,

  Exact = 1 << 23,
  /** Times the number that `findLanguage` gives. */
  Language = 1 << 24,
  AnyLanguage = 31 << 24,
}

/** The places in a holder. */
export const enum Slot {
  ReadState,
  WriteState,
  Ask,
  TextBeforeFault,
}

export const enum Failure {
  Invalid = 1,
  Truncated,
  Unmappable,
  TextTooLong,
  OutOfMemory,
  /** The report's bytes are a message. */
  Unexpected,
}

/** The report is figures, then words, then bytes: a short output, the bytes at fault, or a message. */
export const enum ReportLength {
  Figures = 3,
  Words = 8,
  Bytes = 208,
}

/** The report's doubles. */
export const enum Figure {
  Offset,
  /** Also after a failure. */
  OutputLength,
  /** How many fields came before the one at fault. */
  Field,
}

/** The report's 32-bit integers. */
export const enum Word {
  /** For the next chunk. */
  ReadMode,
  WriteMode,
  Failure,
  CodePoint,
  BytesLength,
  /** Whether the policy dealt with any fault. */
  WasLossy,
  /** How many bytes a decoding call holds for the next chunk. */
  PendingBytes,
}
