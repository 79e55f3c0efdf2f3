export interface Place {
  /** From 1. */
  line: number;
  /** In characters, from 1. */
  column: number;
  /** In bytes, from 0. */
  offset: number;
}

/** One line of a file, as one likely encoding would read it. */
export interface Preview {
  encoding: string;
  confidence?: number;
  text: string;
}

export interface RefusalDetails extends Partial<Place> {
  status: 'unsure' | 'failed';
  encoding?: string;
  previews?: Preview[];
  /** What to try. */
  advice: string;
}

/** The reason that an input is not converted. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly details: RefusalDetails,
  ) {
    super(message);
  }
}
