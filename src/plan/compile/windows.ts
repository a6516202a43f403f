import { nodePoint } from '../../network/geometry';
import type { Network, Point } from '../../network/network';
import { textAt } from '../../network/texts';
import type { TripGraph, TripRequest } from '../../roads/trip';
import { nodeAtPlace } from '../../roads/trip/places';
import type { Window } from '../../solve/problem';
import { fieldName } from '../format/check';
import type { Moment, Plan } from '../schema';
import type { Timeline } from './timeline';

/** One window as the plan states it. */
export interface WindowEntry extends Window {
  readonly path: (string | number)[];
  /** Where it binds, for messages: "Stop 1", "node 4". */
  readonly label: string;
  readonly isAtStop: boolean;
  /** The stop that it belongs to, or else the point at which it binds every visit. */
  readonly place: number | Point;
}

/** Each list holds a place's windows, disjoint and in order of time. An empty list can never be met. */
export interface PlanWindows {
  readonly entries: readonly WindowEntry[];
  /** For the origin, each stop and the destination. */
  readonly atStops: readonly (Window[] | undefined)[];
  /** By network node, for routes that pass there. */
  readonly atNodes: ReadonlyMap<number, Window[]>;
}

export function stopLabel({ via = [] }: Plan, stop: number): string {
  if (stop === 0) return 'the origin';
  return stop > via.length ? 'the destination' : via[stop - 1].name || `Stop ${stop}`;
}

export function nodeLabel(network: Network, node: number): string {
  return `node ${textAt(network.nodeId, node)}`;
}

export function resolveWindows(
  network: Network,
  plan: Plan,
  { places }: TripRequest,
  trip: TripGraph,
  timeline: Timeline,
): PlanWindows {
  const entries: WindowEntry[] = [];
  const enter = (
    times: { open?: Moment; close?: Moment },
    path: WindowEntry['path'],
    where: string | number,
    point?: Point,
  ): Window => {
    const window = timeline.window(times, fieldName(path));
    const isAtStop = typeof where === 'number';
    entries.push({
      ...window,
      path,
      label: isAtStop ? stopLabel(plan, where) : where,
      isAtStop,
      place: point ?? Number(where),
    });
    return window;
  };
  const isStated = ({ open, close }: { open?: Moment; close?: Moment }): boolean => (open ?? close) !== undefined;

  const own = places.map((_, stop) => {
    const via = plan.via?.[stop - 1];
    const further = via?.windows?.map((times, index) => enter(times, ['via', stop - 1, 'windows', index], stop)) ?? [];
    return via && isStated(via) ? [enter(via, ['via', stop - 1], stop), ...further] : further;
  });

  const passing = new Map<number, Window[]>();
  const midRoad = places.map((): Window[] => []);
  plan.windows?.forEach((times, index) => {
    const at = typeof times.at === 'number' ? String(times.at) : times.at;
    const stops = places.flatMap((place, stop) => (JSON.stringify(place) === JSON.stringify(at) ? stop : []));
    const node = stops.length > 0 ? trip.places[stops[0]].node : nodeAtPlace(network, at, `windows[${index}].at`);
    const point = stops.length > 0 ? trip.places[stops[0]].point : nodePoint(network, node);
    const window = enter(times, ['windows', index], stops.at(-1) ?? nodeLabel(network, node), point);
    if (node >= 0) passing.set(node, [...(passing.get(node) ?? []), window]);
    else for (const stop of stops) midRoad[stop].push(window);
  });

  const atNodes = new Map([...passing].map(([node, windows]) => [node, unite(windows)]));
  const atStops = own.map((windows, stop) => {
    const lists = [unite(windows), atNodes.get(trip.places[stop].node) ?? unite(midRoad[stop])];
    const [first, second] = lists.filter((list) => list.length > 0);
    return second ? intersect(first, second) : first;
  });
  return { entries, atStops, atNodes };
}

function unite(windows: readonly Window[]): Window[] {
  const united: Window[] = [];
  for (const window of windows.toSorted((a, b) => a.open - b.open || 0)) {
    const last = united.at(-1);
    if (last && window.open <= last.close)
      united[united.length - 1] = { ...last, close: Math.max(last.close, window.close) };
    else united.push(window);
  }
  return united;
}

function intersect(windows: readonly Window[], others: readonly Window[]): Window[] {
  return windows
    .flatMap((a) => others.map((b) => ({ open: Math.max(a.open, b.open), close: Math.min(a.close, b.close) })))
    .filter(({ open, close }) => open <= close);
}
