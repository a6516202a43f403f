import type { KindResult, Status } from '../result';

/** How the window, the command line and reports put the status of a plan that is not a route. */
const KIND_STATUSES: Record<Status, { tone: 'good' | 'warning' | 'danger'; title: string }> = {
  optimal: { tone: 'good', title: 'Proven best' },
  feasible: { tone: 'warning', title: 'Best found, not proven best' },
  infeasible: { tone: 'danger', title: 'The plan cannot be met' },
  unbounded: { tone: 'danger', title: 'No best answer exists' },
  unknown: { tone: 'warning', title: 'Stopped before finding an answer' },
  error: { tone: 'danger', title: 'The plan could not be solved' },
};

/** A best plan that leaves stops out is no plain success. */
export function kindStatus(result: KindResult): (typeof KIND_STATUSES)[Status] {
  const status = KIND_STATUSES[result.status];
  if (result.kind !== 'tours') return status;
  if (result.legsDone !== undefined) return { ...status, title: 'No plan yet' };
  const { length } = result.unserved;
  if (length === 0 || result.value === null) return status;
  const title = `${length} ${length > 1 ? 'stops' : 'stop'} not served; ${result.status === 'optimal' ? 'proven' : 'not proven'} best`;
  return { tone: 'warning', title };
}
