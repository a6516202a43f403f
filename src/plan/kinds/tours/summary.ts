import { counted } from '../../../import/text/wording';
import { amountInWords, someInWords } from '../../display/wording';
import type { ScoredTours, ToursResult } from './result';

const MOST_NAMED = 3;
/** Fixed costs this many times the rest were probably meant in another unit. */
const OUT_OF_SCALE = 50;

/** What the robust plan costs beside the nominal one, and what it prevents. */
export function compareTours(
  robust: ScoredTours,
  nominal: ScoredTours | null,
  { objective, clock }: Pick<ToursResult, 'objective' | 'clock'>,
): string {
  if (!nominal || nominal.tours.length === 0) return '';
  const when = `when up to ${counted(clock.budget, 'leg')} per vehicle run${clock.budget === 1 ? 's' : ''} late`;
  if (nominal.tours === robust.tours)
    return `Protection costs nothing: the cheapest plan found is also the best ${when}.`;

  const [own, other] = [robust, nominal].map(({ cost, fixedCost }) => cost + fixedCost);
  const what = robust.fixedCost + nominal.fixedCost > 0 ? 'cost' : objective.label;
  const share = other > 0 ? ` (${amountInWords((100 * Math.abs(own - other)) / other, '', 2)}%)` : '';
  const vehicles = robust.tours.length - nominal.tours.length;
  const dropped = robust.unserved.length - nominal.unserved.length;
  const price =
    dropped > 0
      ? `leaves out ${counted(dropped, 'more stop')}`
      : `${own >= other ? 'adds' : 'saves'} ${amountInWords(Math.abs(own - other), objective.unit, 2)}${share} ` +
        `${own >= other ? 'to' : 'of'} the ${what}${vehicles > 0 ? ` and takes ${counted(vehicles, 'more vehicle')}` : ''}`;
  const slacks = nominal.tours.flatMap(({ calls }) => calls.map(({ slack = 0 }) => slack));
  const worst = amountInWords(-Math.min(...slacks), clock.unit, 2);
  const [ownLateness, otherLateness] = [robust, nominal].map(({ lateness }) => amountInWords(lateness, clock.unit));
  const harm =
    robust.lateCalls > 0
      ? `the worst total lateness would be ${otherLateness} in place of ${ownLateness}`
      : `${counted(nominal.lateCalls, 'deadline')} could be missed, by up to ${worst},`;
  return `Protection ${price}. Without it, ${harm} ${when}.`;
}

export function leftOut({ tours, unserved }: ScoredTours): string {
  if (unserved.length === 0) return '';
  if (tours.length === 0) return `No stop is served. ${unserved[0].label}: ${unserved[0].reason}`;
  const labels = unserved.map(({ label }) => label);
  return `Not served: ${someInWords(labels, MOST_NAMED)}.`;
}

export function scaleWarnings(
  { cost, fixedCost }: ScoredTours,
  { objective }: Pick<ToursResult, 'objective'>,
): string[] {
  if (!Number.isFinite(fixedCost / cost) || fixedCost < OUT_OF_SCALE * cost) return [];
  const times = amountInWords(fixedCost / cost, '', 2);
  return [
    `The fixed costs count in the unit of ${objective.label}, and outweigh it ${times} times. They alone decide which vehicles are used.`,
  ];
}
