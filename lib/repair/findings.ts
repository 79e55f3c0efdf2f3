/** One misreading: text in one charset was read as another. Both are names that `decode` opens. */
export interface RepairStep {
  was: string;
  readAs: string;
}

interface RepairedText {
  text: string;
  /** The misreadings, in the order in which they were undone. With none, the text is as it came. */
  steps: RepairStep[];
  /** How likely it is that the result is what was written. */
  confidence: number;
}

/** A stretch of one line, from its first garbled character to its last. `text` is what belongs in its place. */
export interface Mojibake extends RepairedText {
  /** In UTF-16 code units of the text that was given, as `slice` takes them. */
  start: number;
  end: number;
}

export interface RepairResult extends RepairedText {
  /** The stretches that were left as they are because of `minConfidence`, if there are any. */
  unsure?: Mojibake[];
}

/** What the core finds in a text. */
export interface Findings {
  stretches: Mojibake[];
  /** How likely the least sure of the other lines is to be sound. */
  confidenceInRest: number;
}
