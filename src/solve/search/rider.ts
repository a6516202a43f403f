import type { Path } from '../problem';
import type { Corridor } from './corridor';

/** What a label carries beside its sums: a clock, a worst case, the places it has been. States are never changed. */
export interface Rider<State = unknown> {
  /** Undefined if no route can even start. */
  readonly start: State | undefined;
  /** The size of a state, where it may be large. */
  readonly stateBytes?: number;
  /** The state after one more of the problem's arcs, or undefined if that breaks a rule. */
  extend(state: State, arc: number): State | undefined;
  /** True if `state` does at least as well as `other` on every way onward. */
  dominates(state: State, other: State): boolean;
  /** Whether a route may end in this state. By default it may. */
  accepts?(state: State): boolean;
}

/** The state at the end of a path, or undefined if the path breaks a rule. */
export function ride<State>(rider: Rider<State>, path: Path): State | undefined {
  let state = rider.start;
  for (let step = 0; step < path.length && state !== undefined; step++) state = rider.extend(state, path[step]);
  return state;
}

/** The state after one arc of a corridor, which may be a chain. */
export function rideAlong<State>(
  rider: Rider<State>,
  before: State,
  { arcs, chainStart }: Corridor,
  arc: number,
): State | undefined {
  if (!chainStart) return rider.extend(before, arcs[arc]);
  let state: State | undefined = before;
  for (let i = chainStart[arc]; i < chainStart[arc + 1] && state !== undefined; i++)
    state = rider.extend(state, arcs[i]);
  return state;
}

/** One rider that carries all the given ones. */
export function allRiders(riders: readonly Rider[]): Rider | undefined {
  if (riders.length <= 1) return riders[0];
  const starts = riders.map((rider) => rider.start);
  const combined: Rider<unknown[]> = {
    stateBytes: riders.reduce((sum, rider) => sum + (rider.stateBytes ?? 0), 0),
    start: starts.includes(undefined) ? undefined : starts,
    extend(states, arc) {
      const extended: unknown[] = [];
      for (let i = 0; i < riders.length; i++) {
        if ((extended[i] = riders[i].extend(states[i], arc)) === undefined) return undefined;
      }
      return extended;
    },
    dominates: (states, others) => riders.every((rider, i) => rider.dominates(states[i], others[i])),
    accepts: (states) => riders.every((rider, i) => rider.accepts?.(states[i]) ?? true),
  };
  return combined;
}
