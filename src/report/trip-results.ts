import type { RouteFigures, TripAnswer } from '../plan/batch/solve-trip';
import type { TripRow } from '../plan/batch/trip-table';
import { capitalised } from '../plan/display/wording';
import type { Moment } from '../plan/schema';
import { tableOf, type Cell, type Table } from './table';

/** One row for each trip, in order. `unitOf` gives the unit of a column of the network. */
export function tripResults(rows: TripRow[], answers: TripAnswer[], unitOf: (column: string) => string): Table {
  const routes = answers.flatMap(({ robust, nominal }) => robust ?? nominal ?? []);
  const { label = 'value', unit = '' } = routes[0]?.objective ?? {};
  const heading = (text: string, own: string): string => capitalised(own ? `${text} (${own})` : text);
  const totals = [...new Set(routes.flatMap((route) => Object.keys(route.totals)))].filter((name) => name !== label);
  const time = (moment: Moment | undefined): Cell =>
    typeof moment === 'string' ? moment.replace('T', ' ') : (moment ?? null);
  const values = (route: RouteFigures | undefined): Cell[] =>
    route ? [route.objective.nominal, route.objective.worst] : [null, null];

  return tableOf(
    'Trips',
    [
      ...['Trip', 'From', 'To', 'Status'],
      ...[label, `worst ${label}`, `nominal route's ${label}`, `nominal route's worst ${label}`].map((text) =>
        heading(text, unit),
      ),
      ...[
        'Arrival',
        'Latest arrival',
        heading('slack', routes.some(({ arrival }) => typeof arrival?.latest === 'string') ? 'min' : ''),
      ],
      ...totals.map((name) => heading(name, unitOf(name))),
      ...['The nominal route', 'Message', 'Warnings'],
    ],
    answers.map(({ status, message, warnings = [], robust, nominal }, index) => [
      ...[rows[index].id, rows[index].from, rows[index].to, status],
      ...values(robust),
      ...values(nominal),
      ...[robust?.arrival?.earliest, robust?.arrival?.latest, robust?.arrival?.slack].map(time),
      ...totals.map((name) => robust?.totals[name] ?? null),
      ...[nominal?.breaks.join('; ') ?? '', message, warnings.join(' ')],
    ]),
  );
}
