/** One misreading: text in one charset was read as another. Both are names that `decode` opens. */
export interface RepairStep {
  was: string;
  readAs: string;
}

export interface Verdict {
  /** The misreadings, in the order in which they were undone. With none, the text is as it came. */
  steps: RepairStep[];
  /** How likely it is that the result is what was written. */
  confidence: number;
}

export interface RepairResult extends Verdict {
  text: string;
}

/** A stretch of one line, from its first garbled character to its last. `text` is what belongs in its place. */
export interface Mojibake extends RepairResult {
  /** In UTF-16 code units, as `slice` takes them. */
  start: number;
  end: number;
}

export interface Findings extends Verdict {
  stretches: Mojibake[];
}
