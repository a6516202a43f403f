import type { Status } from '../result';

/** How the window, the command line and reports put the status of a plan that is not a route. */
export const KIND_STATUSES: Record<Status, { tone: 'good' | 'warning' | 'danger'; title: string }> = {
  optimal: { tone: 'good', title: 'Proven best' },
  feasible: { tone: 'warning', title: 'Best found, not proven best' },
  infeasible: { tone: 'danger', title: 'The plan cannot be met' },
  unbounded: { tone: 'danger', title: 'No best answer exists' },
  unknown: { tone: 'warning', title: 'Stopped before finding an answer' },
  error: { tone: 'danger', title: 'The plan could not be solved' },
};
