import { capitalised } from '../../../plan/display/wording';
import type { CapacityLoad, FleetRoutes, PlaceOnRoad, SharedResult, SharedRoute } from '../../../plan/result';
import { nodeName, positionText } from '../../model/names';
import { tableOf, type Cell, type Table } from '../../table';
import type { Units } from '../../units';

export function addressOf({ road, node, point }: PlaceOnRoad): string {
  return road || (node === undefined ? positionText(point) : nodeName(node));
}

export function changeOf({ isRerouted, postponed }: SharedRoute, units: Units): string {
  const changes = [isRerouted && 'rerouted', postponed > 0 && `${units.amount(postponed, 'min')} later`];
  return capitalised(changes.filter(Boolean).join(', '));
}

export function routesTable({ routes, places, capacities }: SharedResult, units: Units, isMap: boolean): Table {
  const { label = 'value', unit = '' } = routes[0]?.objective ?? {};
  const isSplit = routes.some(({ trucks }) => trucks > 1);
  const rows = routes.map((route): Cell[] => [
    route.name,
    isSplit ? route.trucks : null,
    addressOf(places[2 * route.trip]),
    addressOf(places[2 * route.trip + 1]),
    route.times?.depart ?? null,
    route.times?.arrive ?? null,
    isMap && label !== 'length' ? units.value(route.totals.length, 'km') : null,
    units.value(route.value, unit),
    route.extra > 1e-9 * route.value ? units.value(route.extra, unit) : null,
    changeOf(route, units),
    capacities.flatMap(({ name, isLocal }, index) => (isLocal && route.uses[index] > 0 ? name : [])).join(', '),
  ]);
  const figures = [
    units.heading('Distance', 'km'),
    units.heading(`${capitalised(label)} a truck`, unit),
    'Over its best',
  ];
  return tableOf('Trips', ['Trip', 'Trucks', 'From', 'To', 'Leaves', 'Arrives', ...figures, 'Change', 'Passes'], rows);
}

/** The columns that fit a page. */
export function briefRoutesTable({ routes, places }: SharedResult, units: Units): Table {
  const { label, unit } = routes[0].objective;
  const rows = routes.map((route): Cell[] => [
    route.trucks > 1 ? `${route.name} × ${route.trucks}` : route.name,
    ...places.slice(2 * route.trip, 2 * route.trip + 2).map(addressOf),
    route.times ? `${route.times.depart}–${route.times.arrive}` : null,
    units.value(route.value, unit),
    changeOf(route, units),
  ]);
  return tableOf('Trips', ['Trip', 'From', 'To', 'When', units.heading(capitalised(label), unit), 'Change'], rows);
}

/** Every capacity and period that either fleet uses, the plan's beside each truck's own best. */
export function loadsTable({ capacities, loads, closest, nominal, routes }: SharedResult, units: Units): Table {
  const planned = closest?.loads ?? loads;
  const keyOf = ({ capacity, period }: CapacityLoad): string => `${capacity} ${period}`;
  const [mine, theirs] = [planned, nominal?.loads ?? []].map(
    (list) => new Map(list.map((load) => [keyOf(load), load])),
  );
  const rows = [...new Map([...theirs, ...mine])]
    .sort(([, a], [, b]) => a.capacity - b.capacity || (a.period ?? 0) - (b.period ?? 0))
    .map(([key, { capacity, when = '' }]): Cell[] => {
      const { name, unit, max } = capacities[capacity];
      const [own, alone] = [mine.get(key), theirs.get(key)];
      const isFull = own !== undefined && own.used > 0 && own.used >= max * (1 - 1e-9);
      const state = own?.isOver ? 'Overloaded' : isFull ? 'Full' : alone?.isOver ? 'Relieved' : '';
      const amounts = [max, own?.used ?? 0, alone?.used ?? 0].map((amount) => units.value(amount, unit));
      return [name, when, units.name(unit), ...amounts, state];
    });
  const plan = routes.length > 0 ? 'This plan' : 'Closest plan';
  return tableOf('Capacities', ['Capacity', 'Period', 'Unit', 'At most', plan, 'Own best routes', 'State'], rows);
}

export function comparisonTable(result: SharedResult, units: Units, isMap: boolean): Table {
  const { value, routes, loads, closest, nominal } = result;
  const named: [string, FleetRoutes | null][] = [
    ['This plan', value === null ? null : { value, routes, loads }],
    ['Closest plan', closest],
    ['Own best routes', nominal],
  ];
  const { label = 'value', unit = '' } = nominal?.routes[0].objective ?? {};
  const rows = named.flatMap(([name, fleet]): Cell[][] => {
    if (!fleet) return [];
    const sum = (column: string, own: string): Cell =>
      isMap && column !== label
        ? units.value(
            fleet.routes.reduce((all, { totals, trucks }) => all + trucks * totals[column], 0),
            own,
          )
        : null;
    const overloads = fleet.loads.filter(({ isOver }) => isOver).length;
    return [[name, units.value(fleet.value, unit), sum('length', 'km'), sum('time', 'min'), overloads]];
  });
  const headings = [units.heading(capitalised(label), unit), units.heading('Distance', 'km'), 'Driving time (min)'];
  return tableOf('Comparison', ['Routes', ...headings, 'Overloads'], rows);
}
