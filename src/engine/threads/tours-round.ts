// What passes between a search for tours and its helper threads.
import type { Run, RunOutcome } from '../../solve/tours/heuristic/annealing';
import type { TourSet } from '../../solve/tours/problem';

/** Places in `CrewRound.state`. From `PULSES` on, each run has a count that rises while a thread works on it. */
export const [NEXT_RUN, IS_OVER, PULSES] = [0, 1, 2];

/** Every thread gets all the runs, and claims them one at a time. */
export interface CrewRound {
  id: number;
  runs: readonly Run[];
  state: Int32Array;
}

export type CrewReport = { plan: TourSet } | { id: number; at: number; outcome: RunOutcome };
