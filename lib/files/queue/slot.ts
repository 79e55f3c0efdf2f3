import type { FinishedJob } from '../jobs/job';

/** A job's place among the reports. */
export interface Slot extends FinishedJob {
  /** It is tried again at the end of its folder. */
  awaitsNeighbours: boolean;
}
