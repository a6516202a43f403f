import { counted } from '../../../import/text/wording';
import { amountInWords, listInWords, someInWords } from '../../display/wording';
import { total } from '../../evaluate/outcome';
import type { WithRows } from '../../tables/rows';
import type { CapacityLoad, CapacityPlace, FleetRoutes, SharedRoute } from './result';
import type { SharedPlan } from './schema';

export function tripName({ trips }: WithRows<SharedPlan>, trip: number): string {
  return String(trips[trip].name ?? `trip ${trip + 1}`);
}

/** Such as "Harbour tunnel, 07:00–08:00 (9 trucks against 6)", the worst first. */
export function overloadsInWords(loads: readonly CapacityLoad[], capacities: readonly CapacityPlace[]): string {
  const fullness = ({ capacity, used }: CapacityLoad): number => used / (capacities[capacity].max || Number.EPSILON);
  const overloads = loads.filter(({ isOver }) => isOver).sort((a, b) => fullness(b) - fullness(a));
  return someInWords(
    overloads.map(({ capacity, when, used }) => {
      const { name, unit, max } = capacities[capacity];
      const digits = [3, 6, 12].find((each) => used.toPrecision(each) !== max.toPrecision(each));
      const amount = unit === 'trucks' ? counted(used, 'truck') : amountInWords(used, unit, digits);
      return `${name}${when ? ` at ${when}` : ''} (${amount} against ${amountInWords(max, '', digits)})`;
    }),
  );
}

export function summaryOf(fleet: FleetRoutes, nominal: FleetRoutes, capacities: readonly CapacityPlace[]): string {
  const overloads = overloadsInWords(nominal.loads, capacities);
  if (!overloads) return 'Every truck can take its own best route: no capacity is in the way.';
  const trucks = (test: (route: SharedRoute) => boolean): number =>
    total(fleet.routes.filter(test).map((route) => route.trucks));
  const [rerouted, postponed] = [trucks(({ isRerouted }) => isRerouted), trucks((route) => route.postponed > 0)];
  const changes = [
    ...(rerouted > 0 ? [`reroutes ${counted(rerouted, 'truck')}`] : []),
    ...(postponed > 0 ? [`postpones ${counted(postponed, 'truck')}`] : []),
  ];
  const { label, unit } = fleet.routes[0].objective;
  const extra = fleet.value - nominal.value;
  const share = nominal.value > 0 ? ` (${amountInWords((100 * extra) / nominal.value, '', 2)}%)` : '';
  const amount = unit === 'min' && extra < 1 ? 'less than a minute' : amountInWords(extra, unit);
  const price = extra > 1e-9 * fleet.value ? `${amount}${share}` : 'nothing';
  return (
    `On their own best routes the trucks would overload ${overloads}. ` +
    `This plan ${listInWords(changes)} of ${trucks(() => true).toLocaleString('en')}, which adds ${price} to the fleet’s ${label}.`
  );
}

/** A truck cannot wait on the way, so it may be sent the long way round merely to meet a capped road in a later period. */
export function longWayWarnings(
  plan: WithRows<SharedPlan>,
  routes: readonly SharedRoute[],
  nominal: FleetRoutes,
): string[] {
  const own = new Map(nominal.routes.map(({ trip, totals }) => [trip, totals.length]));
  const trips = new Set(
    routes.filter(({ trip, totals }) => totals.length > 2 * own.get(trip)!).map(({ trip }) => trip),
  );
  if (trips.size === 0) return [];
  const who = `Trucks of ${someInWords([...trips].map((trip) => tripName(plan, trip)))} drive over twice as far as they need to`;
  return [`${who}, perhaps only to pass time. Letting them leave later may spare that.`];
}
