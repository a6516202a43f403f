import { amountInWords, unitOf } from '../display/wording';
import { isSameList } from '../evaluate/itinerary';
import type { Outcome, Route } from '../result';

/** What protection costs and what it prevents, in one sentence. */
export function compareRoutes(robust: Route | undefined, nominal: Route | null): string {
  if (!robust) return nominal?.violations.length ? `The nominal route ${nominal.violations[0].message}.` : '';
  if (robust.objective.standIn) return compareByCriterion(robust, nominal);
  const { label, unit, nominal: usual, worst } = robust.objective;
  const amount = (value: number): string => amountInWords(value, unit);
  if (!nominal || isSameList(nominal.arcs, robust.arcs)) {
    const outcomes = [robust.objective, ...robust.limits, robust.clock];
    if (!outcomes.some((outcome) => outcome?.setbacks.length)) return `The route's ${label} is ${amount(usual)}.`;
    const range = worst > usual ? `${amount(usual)} on a normal day and ${amount(worst)} at worst` : amount(usual);
    return `The nominal route is also the robust one: its ${label} is ${range}.`;
  }

  const price = `The robust route is ${difference(robust.objective, usual, nominal.objective.nominal)} on a normal day`;
  const atWorst = difference(robust.objective, worst, nominal.objective.worst).replace(` in ${label}`, '');
  const [violation] = nominal.violations;
  if (!violation) return `${price}; in the worst case it is ${atWorst}.`;
  // Keeping a rule can cost more in the worst case than on a normal day, and that must not go unsaid.
  const gapOf = (value: 'nominal' | 'worst'): number => robust.objective[value] - nominal.objective[value];
  const isDearerAtWorst = gapOf('worst') > 1.01 * Math.max(0, gapOf('nominal'));
  return `${price}${isDearerAtWorst ? ` and ${atWorst} at worst` : ''}; the nominal route ${violation.message}.`;
}

function compareByCriterion(robust: Route, nominal: Route | null): string {
  const { label, worst, standIn } = robust.objective;
  const unit = unitOf(robust.objective);
  const own = `${label} is ${amountInWords(worst, unit)}`;
  if (!nominal) return `The route's ${own}.`;
  if (isSameList(nominal.arcs, robust.arcs)) return `The nominal route is also the robust one: its ${own}.`;
  const price = difference(standIn!, standIn!.value, nominal.objective.standIn!.value);
  const other = nominal.violations.length
    ? `; the nominal route ${nominal.violations[0].message}`
    : `, against ${amountInWords(nominal.objective.worst, unit)} on the nominal route`;
  return `The robust route is ${price}${price.includes(standIn!.label) ? '' : ' on average'}. Its ${own}${other}.`;
}

/** Times and distances are told as amounts, and anything else also as a percentage. */
function difference({ label, unit }: Pick<Outcome, 'label' | 'unit'>, value: number, other: number): string {
  const gap = Math.abs(value - other);
  if (gap <= 1e-9 * Math.abs(other)) return `the same in ${label}`;
  const isMore = value > other;
  if (unit === 'min' && gap < 0.995) return `${amountInWords(60 * gap, 'seconds', 2)} ${isMore ? 'longer' : 'shorter'}`;
  if (unit === 'min' || unit === 'km') return `${amountInWords(gap, unit, 2)} ${isMore ? 'longer' : 'shorter'}`;
  const size = other > 0 ? `${amountInWords((100 * gap) / other, '', 2)}%` : amountInWords(gap, unit);
  return `${size} ${isMore ? 'higher' : 'lower'} in ${label}`;
}
