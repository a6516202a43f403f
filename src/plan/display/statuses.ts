import type { Status } from '../result';

export type Tone = 'good' | 'warning' | 'danger';

/** How the status of a route is put: `badge` in the window, and `heading` in a report or a terminal. */
export const ROUTE_STATUSES: Record<Status, { tone: Tone; badge: string; heading: string }> = {
  optimal: { tone: 'good', badge: 'Proven best', heading: 'Proven best' },
  feasible: { tone: 'warning', badge: 'Not proven best', heading: 'Meets the plan, but is not proven best' },
  infeasible: { tone: 'danger', badge: 'No route is possible', heading: 'No route meets the plan' },
  unbounded: { tone: 'danger', badge: 'No best route exists', heading: 'No best route exists' },
  unknown: {
    tone: 'warning',
    badge: 'Stopped before finding a route',
    heading: 'The search stopped before it found a route',
  },
  error: { tone: 'danger', badge: 'The plan could not be solved', heading: 'The plan could not be solved' },
};

/** Stands under an answer, in the window and in a terminal. */
export const DECISION_SUPPORT =
  'Routes are decision support, and only as good as the map. Posted signs and official designations prevail.';
