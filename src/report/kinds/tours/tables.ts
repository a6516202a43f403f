import { listInWords } from '../../../plan/display/wording';
import { total } from '../../../plan/evaluate/outcome';
import type { LateLeg, ScoredTour, ScoredTours } from '../../../plan/result';
import { departureFrom, isSamePlan, windowText } from '../../../plan/schema';
import { tableOf, type Cell, type Table, type TableColumn } from '../../table';
import type { ToursView } from './view';

export function toursTable(view: ToursView): Table {
  const { units, sums, result } = view;
  const rows = result.tours.map((tour) => {
    const { name, stops, load, capacity = null, calls } = tour;
    const slack = Math.min(...calls.map(({ slack = Infinity }) => slack));
    const end = calls.at(-1)!;
    return [
      ...[name, stops.length, load || null, capacity],
      ...sums.map(({ of, unit }) => units.value(of(tour), unit)),
      ...[calls[0].earliest, end.earliest, result.clock.budget > 0 ? end.latest : undefined].map((time) =>
        view.timeCell(time),
      ),
      slack < Infinity ? slack : null,
    ];
  });
  const summed = sums.map(({ label, unit }) => units.heading(label, unit));
  const times = ['Leaves', 'Ends', 'At worst', view.durationColumn('Least slack')];
  return tableOf('Tours', ['Vehicle', 'Stops', 'Load', 'Capacity', ...summed, ...times], rows);
}

/** Every call of every tour, for a spreadsheet. */
export function callsTable(view: ToursView): Table {
  const { geographic } = view.network?.about ?? {};
  const rows = view.result.tours.flatMap(({ name, calls }) =>
    calls.map((call, position) => [
      ...[name, call.kind === 'stop' ? position : null, call.id ?? null, call.label, call.road],
      ...[call.open, call.close, call.earliest, call.latest, departureFrom(call)].map((time) => view.timeCell(time)),
      ...[call.wait, call.slack ?? null, call.demand, call.load],
      ...(geographic ? call.point : [null, null]),
    ]),
  );
  const times = [
    'Opens',
    'Closes',
    'Arrives',
    'At worst',
    'Leaves',
    view.durationColumn('Waits'),
    view.durationColumn('Slack'),
  ];
  const position = ['Longitude', 'Latitude'].map((heading) => ({ heading, decimals: 5 }));
  return tableOf('Stops', ['Vehicle', 'No.', 'Id', 'Stop', 'Road', ...times, 'Demand', 'On board', ...position], rows);
}

/** One tour, for the page. */
export function scheduleTable(view: ToursView, { name, calls, load }: ScoredTour, forDriver: boolean): Table {
  const { origin, budget } = view.result.clock;
  const rows = calls.map((call, position): Cell[] => [
    call.kind === 'stop' ? String(position) : null,
    call.label,
    forDriver ? view.address(call) : null,
    windowText(call, origin),
    call.kind === 'start' ? null : view.time(call.earliest),
    call.kind === 'start' || budget === 0 ? null : view.time(call.latest),
    call.kind === 'end' ? null : view.time(departureFrom(call)),
    ...(forDriver ? [null, null] : [call.wait || null, call.slack ?? null]),
    call.demand || null,
    load > 0 && call.kind !== 'end' ? call.load : null,
  ]);
  const times = ['Window', 'Arrive', 'At worst', 'Leave', view.durationColumn('Wait'), view.durationColumn('Slack')];
  return tableOf(name, ['No.', 'Stop', 'Road', ...times, 'Deliver', 'On board'], rows);
}

export function unservedTable({ result, units }: ToursView): Table {
  const rows = result.unserved.map(({ label, reason }) => [label, units.sentence(reason)]);
  return tableOf('Not served', ['Stop', 'Why'], rows);
}

/** Undefined where the two plans are one. */
export function comparisonTable(view: ToursView): Table | undefined {
  const { result, units } = view;
  const { nominal } = result;
  if (!nominal || isSamePlan(result, nominal)) return undefined;
  const [{ label, unit }] = view.sums;
  const plans = [result, nominal];
  const ifAny = (valueOf: (plan: Omit<ScoredTours, 'value'>) => number): Cell[] =>
    plans.some(valueOf) ? plans.map(valueOf) : [null, null];
  const columns: [string | TableColumn, Cell[]][] = [
    ['Plan', ['Robust', 'Nominal']],
    ['Vehicles', plans.map(({ tours }) => tours.length)],
    ['Stops served', plans.map(({ tours }) => total(tours.map(({ stops }) => stops.length)))],
    [units.heading(label, unit), plans.map(({ cost }) => units.value(cost, unit))],
    ['Fixed costs', ifAny(({ fixedCost }) => units.value(fixedCost, unit))],
    ['Deadlines at risk', plans.map(({ lateCalls }) => lateCalls)],
    [units.heading('Worst lateness', result.clock.unit), plans.map(({ lateness }) => lateness)],
    [
      { heading: 'Days all on time (%)', decimals: 1 },
      plans.map(({ onTime }) => (onTime ? Math.floor(1000 * onTime.days.share) / 10 : null)),
    ],
  ];
  const rows = plans.map((_, plan) => columns.map(([, cells]) => cells[plan]));
  return tableOf(
    'Comparison',
    columns.map(([heading]) => heading),
    rows,
  );
}

/** The calls of a plan that can be late, each with its own worst case. */
export function latenessTable(view: ToursView, title: string, tours: ScoredTour[]): Table {
  const rows = tours.flatMap((tour) =>
    tour.calls.flatMap(({ label, close, latest, slack = 0, lateLegs }) =>
      slack < 0 ? [[tour.name, label, view.time(close!), view.time(latest), -slack, causeText(tour, lateLegs)]] : [],
    ),
  );
  const lateBy = { ...view.durationColumn('Late by'), decimals: 1 };
  return tableOf(title, ['Vehicle', 'Stop', 'Closes', 'At worst', lateBy, 'When these legs run late'], rows);
}

export function causeText({ calls }: ScoredTour, lateLegs: LateLeg[]): string {
  return listInWords(lateLegs.map(({ leg }) => `to ${calls[leg + 1].label}`)) || 'Even with none';
}
