import type { Tone } from '../display/statuses';
import type { Status } from '../result';
import type { ResultOf } from './result';
import type { KindName } from './schema';
import { toursStatus } from './tours/status';

export interface KindStatus {
  tone: Tone;
  title: string;
}

/** How the window, the command line and reports put the status of a plan that is not a route. */
const KIND_STATUSES: Record<Status, KindStatus> = {
  optimal: { tone: 'good', title: 'Proven best' },
  feasible: { tone: 'warning', title: 'Best found, not proven best' },
  infeasible: { tone: 'danger', title: 'The plan cannot be met' },
  unbounded: { tone: 'danger', title: 'No best answer exists' },
  unknown: { tone: 'warning', title: 'Stopped before finding an answer' },
  error: { tone: 'danger', title: 'The plan could not be solved' },
};

/** The kinds that have more to say than their status does. */
const OWN_WORDS: { [Name in KindName]?: (result: ResultOf<Name>, usual: KindStatus) => KindStatus } = {
  tours: toursStatus,
};

export function kindStatus<Name extends KindName>(result: ResultOf<Name> & { kind: Name }): KindStatus {
  const usual = KIND_STATUSES[result.status];
  return OWN_WORDS[result.kind as Name]?.(result, usual) ?? usual;
}
