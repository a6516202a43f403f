// Fleets that share capacity on real maps: the time to a first plan that fits, and the gap at the time limit.
import assert from 'node:assert/strict';
import { loadNetwork } from '../src/import/load';
import { roadNameOf, type Network, type Point } from '../src/network/network';
import { roadContextOf } from '../src/plan/compile/setting';
import { solveKind } from '../src/plan/kinds/solve-kind';
import type { SharedResult } from '../src/plan/result';
import type { SharedCapacity, SharedPlan, SharedTrip } from '../src/plan/schema';
import { compileTripEnds } from '../src/roads/place-graph';
import { seededRandom } from '../src/solve/random';
import { ShortestPathTree } from '../src/solve/search/shortest-path-tree';
import { dataFile, hasData } from './support/data';
import { printTable } from './support/table';
import { processorMs } from './support/timing';

const MAPS = ['heidelberg', 'rhein-neckar'];
const SECONDS = 60;
const CAPPED_ROADS = 12;
/** Each capacity is this share of what the trucks' own best routes would take. */
const TIGHTNESS = { road: 0.7, district: 0.85 };
const TRUCK = { vehicle: { preset: 'eu-tanker' }, load: { preset: 'diesel' } };
const ROBUST = { of: 'time', deviation: 'delay', budget: 3, budgetOf: 'length' };

export async function benchmarkShared({ quick, only }: { quick: boolean; only?: string }): Promise<void> {
  if (!hasData('Shared capacity')) return;
  const rows: (string | number)[][] = [];
  for (const map of quick ? MAPS.slice(0, 1) : MAPS) {
    if (MAPS.some((other) => other !== map && only?.includes(other))) continue;
    const network = await loadNetwork({ file: dataFile(`osm/${map}.osm.pbf`) });
    const trips = tripsOn(network, quick ? 100 : 500);
    const timed = trips.map((trip, index) => ({ ...trip, depart: 420 + ((index * 37) % 180) }));
    const base: SharedPlan = { kind: 'shared', ...TRUCK, trips, minimize: { of: 'time' }, timeLimit: 3600 };
    const cases: [string, SharedPlan, period?: number][] = [
      ['totals', base],
      ['hourly', { ...base, trips: timed }, 60],
      ['3 km of delay', { ...base, minimize: ROBUST }],
    ];
    for (const [name, free, period] of cases.filter(([name]) => !only || `${map} ${name}`.includes(only))) {
      const plan = { ...free, capacities: await capacitiesFor(network, free, period) };
      const started = processorMs();
      const elapsed = (): number => (processorMs() - started) / 1000;
      let first: number | undefined;
      const { result } = await solveKind(network, plan, {
        cancelled: () => elapsed() > SECONDS,
        onProgress: ({ best }) => void (best && (first ??= elapsed())),
      });
      const { status, value, bound, nominal, reason } = result as SharedResult;
      const seconds = elapsed();
      assert(value !== null, `${map}, ${name}: ${reason}`);
      const percent = (share: number): string => `${(100 * share).toFixed(3)}%`;
      const overloads = nominal!.loads.filter(({ isOver }) => isOver).length;
      const extra = percent(value / nominal!.value - 1);
      rows.push([map, name, overloads, first ?? seconds, seconds, extra, percent(1 - bound! / value), status]);
    }
  }
  const header = ['Map', 'Case', 'Overloads', 'First plan (s)', 'End (s)', 'Over own best', 'Gap', 'Status'];
  printTable(`${quick ? 100 : 500} tankers, ${CAPPED_ROADS} roads and 4 districts (processor time)`, header, rows);
}

/** Trips between random junctions that the truck can drive between. */
function tripsOn(network: Network, count: number): SharedTrip[] {
  const random = seededRandom(1);
  const places = Array.from({ length: 4 * count }, (): Point => {
    const node = Math.floor(random() * network.x.length);
    return [network.x[node], network.y[node]];
  });
  const request = { ...roadContextOf(TRUCK), places, fields: places.map(String) };
  const { graph, starts, ends } = compileTripEnds(network, request);
  const [tree, weight] = [new ShortestPathTree(), new Float64Array(graph.arcCount)];
  const trips: SharedTrip[] = [];
  for (let from = 0; trips.length < count; from += 2) {
    assert(from < places.length);
    const isJoined =
      tree.start({ graph, weight, root: starts[from], direction: 'forward' }).growTo(ends[from + 1]) === 0;
    if (isJoined) trips.push({ from: places[from], to: places[from + 1] });
  }
  return trips;
}

/** Caps on the busiest named roads, and on the risk in four districts around the middle of the trips. */
async function capacitiesFor(network: Network, plan: SharedPlan, period?: number): Promise<SharedCapacity[]> {
  const solve = async (capacities: SharedCapacity[]): Promise<SharedResult> =>
    (await solveKind(network, { ...plan, capacities })).result as SharedResult;
  const { routes, places } = await solve([]);
  const trucks = new Map<string, number>();
  for (const { arcs } of routes) {
    const names = new Set(arcs.map((arc) => roadNameOf(network, network.arcRoad[arc])));
    for (const name of names) if (name) trucks.set(name, (trucks.get(name) ?? 0) + 1);
  }
  const busiest = [...trucks].sort(([, a], [, b]) => b - a).slice(0, CAPPED_ROADS);
  const [xs, ys] = [0, 1].map((axis) => {
    const sorted = places.map(({ point }) => point[axis]).sort((a, b) => a - b);
    return [0.3, 0.5, 0.7].map((share) => sorted[Math.floor(share * sorted.length)]);
  });
  const districts = [0, 1, 2, 3].map((district) => {
    const [x, y] = [district % 2, district >> 1];
    return [0, 1, 3, 2].map((corner): Point => [xs[x + (corner % 2)], ys[y + (corner >> 1)]]);
  });
  const loose: SharedCapacity[] = [
    ...busiest.map(([road]) => ({ road, period, max: 1e9 })),
    ...districts.map((polygon) => ({ of: 'risk', polygon, max: 1e9 })),
  ];
  const { loads } = await solve(loose);
  return loose.map((capacity, index) => {
    const peak = Math.max(...loads.map((load) => (load.capacity === index ? load.used : 0)));
    return { ...capacity, max: capacity.polygon ? TIGHTNESS.district * peak : Math.ceil(TIGHTNESS.road * peak) };
  });
}
