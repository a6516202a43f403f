import type { TourSet, ToursProblem } from '../problem';
import type { Annealer, Run, RunOutcome } from './annealing';

export interface Watcher {
  shouldStop(): boolean;
  /** Told each run's best plan, often. */
  onPlan(plan: TourSet): void;
}

/** The threads that share the runs of one solve, the calling thread among them. */
export interface Crew {
  readonly size: number;
  /** The outcomes, in the order of the runs. Some may be missing if it was stopped, or if a run had a time to end. */
  runAll(runs: readonly Run[], annealer: Annealer, watcher: Watcher): RunOutcome[];
  dismiss(): void;
}

export type HireCrew = (problem: ToursProblem) => Crew;

export const soloCrew: Crew = {
  size: 1,
  runAll(runs, annealer, { shouldStop, onPlan }) {
    const outcomes: RunOutcome[] = [];
    for (const run of runs) {
      outcomes.push(annealer.run(run, (best) => (onPlan(best), shouldStop())));
      if (shouldStop()) break;
    }
    return outcomes;
  },
  dismiss() {},
};
