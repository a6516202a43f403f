// Sites and road bans on Albany and on the demo map: the gap that each method proves, and its processor time.
import assert from 'node:assert/strict';
import { loadNetwork } from '../src/import/load';
import type { Network } from '../src/network/network';
import { textAt } from '../src/network/texts';
import { roadContextOf } from '../src/plan/compile/setting';
import type { DesignResult } from '../src/plan/kinds/design/result';
import type { DesignPlan } from '../src/plan/kinds/design/schema';
import { solveKind } from '../src/plan/kinds/solve-kind';
import { roadRules } from '../src/roads/rules/road-rules';
import { OPEN } from '../src/roads/rules/ruling';
import { adjacency } from '../src/roads/trip/adjacency';
import { largestPart } from '../src/roads/trip/connectivity';
import { seededRandom } from '../src/solve/random';
import { dataFile, hasData } from './support/data';
import { figure, printTable } from './support/table';
import { cancelAfter, mean, timedAsync } from './support/timing';

type Method = NonNullable<DesignPlan['method']>;
type Draw = (seed: number) => DesignPlan;

const TRUCK = { vehicle: { preset: 'eu-tanker' }, load: { preset: 'petrol' } };

export async function benchmarkDesign({ quick, only }: { quick: boolean; only?: string }): Promise<void> {
  const seeds = quick ? [1, 2] : [1, 2, 3, 4, 5];
  if (only !== 'map' && hasData('Sites and road bans')) {
    const albany = await loadNetwork({ file: dataFile('hazmat/Albany-Data.csv'), twoWay: true });
    const risk = albany.columns['accident probabilities'].map(
      (p, arc) => p * albany.columns['accident consequences'][arc],
    );
    const random = seededRandom(0);
    const network = { ...albany, columns: { ...albany.columns, risk, deviation: risk.map((r) => 2 * random() * r) } };
    const draw: Draw = (seed) => ({
      ...drawPlaces(network, [...network.x.keys()], seed, 9, 5),
      carrierCost: 'arc_length',
      risk: { of: 'risk', deviation: 'deviation', budget: 5 },
      riskPrice: 1,
    });
    const methods: Method[] = ['auto', 'cutting-planes', 'single-milp', 'local-search'];
    await compare('Albany, 9 shipments and 5 sites', network, seeds.map(draw), methods, 20);
  }
  if (only === 'albany') return;
  const network = await loadNetwork({ file: 'resources/examples/gothenburg.hwn' });
  const { has } = largestPart(adjacency(network), roadRules(network, roadContextOf(TRUCK)).access, OPEN);
  const nodes = [...has.keys()].filter((node) => has[node]);
  for (const [shipments, sites] of [
    [9, 5],
    [21, 10],
  ]) {
    const draw: Draw = (seed) => ({
      ...drawPlaces(network, nodes, seed, shipments, sites),
      ...TRUCK,
      carrierCost: 'time',
      risk: { of: 'risk', deviation: 'riskDeviation', budget: 3, budgetOf: 'length' },
      riskPrice: 2,
    });
    await compare(
      `Gothenburg, ${shipments} shipments and ${sites} sites`,
      network,
      seeds.slice(0, 3).map(draw),
      ['auto'],
      30,
    );
  }
}

/** Shipments of 10 to 50 trucks that may double, a third of them at once, and sites that cost 1 to 3. */
function drawPlaces(network: Network, nodes: number[], seed: number, shipments: number, sites: number) {
  const random = seededRandom(seed);
  const left = [...nodes];
  const anyNode = (): string => textAt(network.nodeId, left.splice(Math.floor(random() * left.length), 1)[0]);
  const upTo = (most: number): number => Math.round(random() * most);
  return {
    kind: 'design' as const,
    network: network.about.file,
    shipments: Array.from({ length: shipments }, () => 10 + upTo(40)).map((trucks) => {
      return { from: anyNode(), trucks, extraTrucks: upTo(trucks) };
    }),
    shipmentBudget: shipments / 3,
    sites: Array.from({ length: sites }, () => ({ at: anyNode(), cost: 1 + 2 * random() })),
    timeLimit: 3600,
  };
}

async function compare(title: string, network: Network, plans: DesignPlan[], methods: Method[], seconds: number) {
  const runs: { value: DesignResult; ms: number }[][] = [];
  for (const method of methods) {
    runs.push([]);
    for (const plan of plans) {
      const cancelled = cancelAfter(seconds);
      const solve = async () => (await solveKind(network, { ...plan, method }, { cancelled })).result as DesignResult;
      runs.at(-1)!.push(await timedAsync(solve));
    }
  }
  plans.forEach((_, index) => {
    const results = runs.map((run) => run[index].value);
    assert(
      Math.max(...results.map(({ bound }) => bound!)) <= (1 + 1e-7) * Math.min(...results.map(({ value }) => value!)),
    );
  });
  const percent = (share: number): string => `${figure(Number((100 * share).toFixed(3)))}%`;
  const rows = runs.map((run, index) => {
    const results = run.map(({ value }) => value);
    const excessOf = (other: 'nominal' | 'unbanned'): number =>
      mean(results.map((own) => own[other]!.value! / own.value! - 1));
    return [
      methods[index],
      `${results.filter(({ status }) => status === 'optimal').length} of ${results.length}`,
      percent(Math.max(...results.map(({ value, bound }) => 1 - bound! / value!))),
      mean(run.map(({ ms }) => ms / 1000)),
      mean(results.map(({ open }) => open.length)),
      mean(results.map(({ bans }) => bans.length)),
      percent(excessOf('nominal')),
      percent(excessOf('unbanned')),
    ];
  });
  const header = [
    'Method',
    'Proven best',
    'Largest gap',
    'Mean time (s)',
    'Sites',
    'Bans',
    'Nominal design',
    'No bans',
  ];
  printTable(`${title}, cancelled at ${seconds} s`, header, rows);
}
