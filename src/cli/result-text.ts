// A result as a planner reads it in a terminal.
import type { Network } from '../network/network';
import { DECISION_SUPPORT, ROUTE_STATUSES } from '../plan/display/statuses';
import { capitalised } from '../plan/display/wording';
import type { Result } from '../plan/result';
import type { Plan } from '../plan/schema';
import type { Obstacle } from '../roads/trip';
import { bullets, figure, section, wrapped } from './layout';
import { courseOf } from './route-course';
import { alternativesTable, comparisonTable, scheduleTable, tradeOffTable, type NamedRoute } from './route-tables';

const LISTED_SITES = 8;

export function resultText(answer: { place: string; plan: Plan; network: Network; result: Result }): string[] {
  const { place, plan, network, result } = answer;
  const references = result.references ?? [];
  const given = references.flatMap(({ name, route }) => (route ? { name, route } : []));
  const routes = [...(plan.tradeOff ? [] : comparedRoutes(result)), ...given];
  const listed = result.routes.length > 1 || plan.tradeOff ? result.routes : [];
  const courses = listed.map((route) => courseOf(network, route));
  return [
    plan.name ? `${plan.name} (${place})` : place,
    verdictOf(result),
    ...wrapped(result.summary),
    ...wrapped(result.reason),
    ...section('Any one of these would give a route', bullets(result.remedies.map(({ message }) => message))),
    ...(routes.length > 0 ? ['', ...comparisonTable(routes)] : []),
    ...routes.flatMap((named) => routeDetails(network, named)),
    ...(plan.tradeOff
      ? section('Trade-off', tradeOffTable(plan.tradeOff, listed, courses))
      : section('Alternatives', alternativesTable(listed, courses))),
    ...references.flatMap(({ name, obstacles, notes }) => [
      ...section(`Restrictions that ${name} breaks`, bullets(obstacles.map(obstacleInWords))),
      ...section(`About ${name}`, bullets(notes)),
    ]),
    ...section('Restrictions in the way', bullets(result.obstacles.map(obstacleInWords))),
    ...section('Estimates', bullets(result.estimates)),
    ...section('Warnings', bullets(result.warnings)),
    ...mapNotice(network),
  ];
}

export function mapNotice({ about: { credit } }: Network): string[] {
  return ['', ...wrapped(DECISION_SUPPORT), ...(credit ? [`Map data: ${credit}`] : [])];
}

function obstacleInWords({ restriction, roadName, roadId }: Obstacle): string {
  return `${restriction}, on ${roadName || `road ${roadId}`}`;
}

function verdictOf({ status, bound, method, solveMs }: Result): string {
  const proven = status !== 'optimal' && bound !== null ? `; no route is below ${figure(bound)}` : '';
  const time = solveMs < 1000 ? `${Math.ceil(solveMs)} ms` : `${(solveMs / 1000).toFixed(1)} s`;
  return `${capitalised(status)}: ${ROUTE_STATUSES[status].heading.toLowerCase()}${proven} (${method ? `${method}, ` : ''}${time})`;
}

function comparedRoutes({ routes: [robust], nominal }: Result): NamedRoute[] {
  const same = robust && (!nominal || nominal.arcs.join() === robust.arcs.join());
  if (same) return [{ name: 'Best route', route: robust }];
  return [
    ...(robust ? [{ name: 'Robust route', route: robust }] : []),
    ...(nominal ? [{ name: 'Nominal route', route: nominal }] : []),
  ];
}

function routeDetails(network: Network, { name, route }: NamedRoute): string[] {
  const sites = (route.sites ?? []).map((site) => site.name || `a ${site.kind}`);
  const more = sites.length > LISTED_SITES ? ` and ${sites.length - LISTED_SITES} more` : '';
  return section(name, [
    ...wrapped(courseOf(network, route), '  '),
    ...bullets(route.violations.map(({ message }) => `It ${message}.`)),
    ...bullets(
      sites.length > 0 ? [`Within its impact radius: ${sites.slice(0, LISTED_SITES).join(', ')}${more}.`] : [],
    ),
    ...scheduleTable(route.schedule),
  ]);
}
