export interface Place {
  /** From 1. */
  line: number;
  /** In characters, from 1. */
  column: number;
  /** In bytes, from 0. */
  offset: number;
}

/** A telling line of a file, as one likely encoding would read it. */
export interface Preview {
  encoding: string;
  confidence?: number;
  text: string;
  /** The number of that line, where the readings differ on it. */
  line?: number;
  /** Later lines on which they differ in another way. */
  more?: { line: number; text: string }[];
}

export interface RefusalDetails extends Partial<Place> {
  status: 'unsure' | 'failed';
  encoding?: string;
  previews?: Preview[];
  /** What to try. */
  advice: string;
  /** The flags that would take the best guess. */
  settle?: string[];
}

/** The reason that an input is not converted. */
export class Refusal extends Error {
  readonly code: string;

  constructor(
    message: string,
    readonly details: RefusalDetails,
    options?: ErrorOptions & { code?: string },
  ) {
    super(message, options);
    this.code = options?.code ?? (details.status === 'unsure' ? 'ERR_UCODEC_UNSURE' : 'ERR_UCODEC_REFUSED');
  }
}
