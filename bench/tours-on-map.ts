// A day's deliveries on a real map, from the plan to the scored result.
import { equal } from 'node:assert';
import { hireCrew } from '../src/engine/threads/tours-crew';
import { loadNetwork } from '../src/import/load';
import { arcLine } from '../src/network/geometry';
import { tagsAt, type Network } from '../src/network/network';
import { answerPlan } from '../src/plan/answer-plan';
import { checkAnyPlan } from '../src/plan/format/check';
import type { SolveProgress, ToursResult } from '../src/plan/result';
import type { ToursPlan } from '../src/plan/schema';
import { seededRandom } from '../src/solve/random';
import { dataFile, hasData } from './support/data';
import { printTable } from './support/table';

/** Stops on local main roads with windows of two hours, for two kinds of truck, which each need their own legs. */
function deliveryDay(network: Network, stopCount: number): ToursPlan {
  const random = seededRandom(1);
  const map = network.map!;
  const roads = [...network.roadFrom.keys()].filter((road) =>
    /^(secondary|tertiary)$/.test(tagsAt(map, map.roadTags[road]).highway),
  );
  const somewhere = () => arcLine(network, roads[Math.floor(random() * roads.length)], 0.5, 0.5)[0];
  const stops = Array.from({ length: stopCount }, () => {
    const open = 60 + 30 * Math.floor(13 * random());
    return { at: somewhere(), demand: 1 + Math.floor(4 * random()), service: 8, open, close: open + 120 };
  });
  const shift = { count: Math.ceil(stopCount / 20), shiftEnd: '17:00' };
  return {
    kind: 'tours',
    network: dataFile('osm/rhein-neckar.osm.pbf'),
    depart: '2027-03-02T06:00',
    timeZone: 'Europe/Berlin',
    depot: [8.6495, 49.4075],
    vehicles: [
      { id: 'Rigid', ...shift, capacity: 60, fixedCost: 60, vehicle: { preset: 'eu-rigid' } },
      { id: 'Van', ...shift, capacity: 25, fixedCost: 30, vehicle: { preset: 'eu-van' } },
    ],
    stops,
  };
}

export async function benchmarkToursOnMap({ quick }: { quick: boolean }): Promise<void> {
  if (!hasData('tours-on-map')) return;
  const network = await loadNetwork({ file: dataFile('osm/rhein-neckar.osm.pbf') });
  const [stopCount, timeLimit] = quick ? [100, 8] : [400, 55];
  const rows = [];
  // The second budget finds its legs kept.
  for (const budget of [2, 1]) {
    const plan = checkAnyPlan({
      ...deliveryDay(network, stopCount),
      clock: { of: 'time', deviation: 'delay', budget },
      timeLimit,
    });
    const seen: { seconds: number; served: number }[] = [];
    const began = process.cpuUsage();
    let legsKnown = 0;
    const onProgress = ({ best, elapsedMs }: SolveProgress): void => {
      if (best?.kind !== 'tours') return;
      if (best.legsDone !== undefined) legsKnown = process.cpuUsage(began).user / 1e6;
      else seen.push({ seconds: elapsedMs / 1000, served: best.tours.flatMap(({ stops }) => stops).length });
    };
    const result = (await answerPlan(network, plan, { onProgress, hireCrew })) as ToursResult;
    equal(result.unserved.filter(({ cause }) => cause === 'fleet').length, 0);
    const served = stopCount - result.unserved.length;
    const nominal = result.nominal!;
    rows.push([
      ...[
        budget,
        legsKnown,
        seen.find((each) => each.served === served)?.seconds ?? result.solveMs / 1000,
        result.solveMs / 1000,
      ],
      ...[served, result.tours.length, 100 * (result.value! / nominal.value - 1)],
      ...[result, nominal].map(({ onTime }) => (100 * onTime!.days.share).toFixed(1)),
    ]);
  }
  const header = [
    'Γ',
    'Legs, processor s',
    'Full plan shown, s',
    'Ended, s',
    'Served',
    'Tours',
    'Extra cost, %',
    'Days on time, %',
    'Nominal, %',
  ];
  printTable(`${stopCount} stops on Rhein-Neckar, for two kinds of truck, within ${timeLimit} s`, header, rows);
}
