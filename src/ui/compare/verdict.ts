import type { Result } from '../../engine/protocol';
import { formatShare } from '../format/amounts';

interface Verdict {
  tone: 'good' | 'warning' | 'danger';
  title: string;
}

const VERDICTS: Record<Result['status'], Verdict> = {
  optimal: { tone: 'good', title: 'Proven best' },
  feasible: { tone: 'warning', title: 'Not proven best' },
  infeasible: { tone: 'danger', title: 'No route is possible' },
  unbounded: { tone: 'danger', title: 'No best route exists' },
  unknown: { tone: 'warning', title: 'Stopped before finding a route' },
  error: { tone: 'danger', title: 'The plan could not be solved' },
};

export function verdictOf({ status }: Result): Verdict {
  return VERDICTS[status];
}

/** How much better than a route or plan of this value any other could be. */
export function gapSentence(value: number, bound: number | null, noun = 'route'): string {
  if (bound === null) return `There is no bound yet on how much better a ${noun} could be.`;
  if (bound >= value) return `No ${noun} can do better.`;
  return value === 0
    ? `A better ${noun} may exist.`
    : `No ${noun} can be more than ${formatShare((value - bound) / Math.abs(value))} better.`;
}
